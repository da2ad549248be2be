package org.selinf.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.ColumnType;
import org.selinf.knime.FamilyChoice.Trait;
import org.selinf.knime.TargetColumn.Kind;

/** What the dialog of the {@link SelectionParameters} takes from the input table. */
final class SelectionChoices {
    private SelectionChoices() {}

    private static Stream<DataColumnSpec> columns(NodeParametersInput input) {
        return input.getInTableSpec(0).stream().flatMap(DataTableSpec::stream);
    }

    private static Optional<TargetColumn> find(NodeParametersInput input, String name) {
        return input.getInTableSpec(0).flatMap(spec -> TargetColumn.find(spec, name, input.getInTable(0)));
    }

    private static List<StringChoice> choices(StringChoice first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others.map(name -> new StringChoice(name, name)))
                .toList();
    }

    private static List<StringChoice> orNone(NodeParametersInput input, Predicate<DataColumnSpec> fits) {
        return choices(
                new StringChoice(RoleColumns.NONE, "None"),
                columns(input).filter(fits).map(DataColumnSpec::getName));
    }

    static final class NumbersAndText implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input).filter(Columns::isReadable).toList();
        }
    }

    static final class NumbersAndTextOrNone implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return orNone(input, Columns::isReadable);
        }
    }

    static final class NumbersOrNone implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return orNone(input, column -> Columns.typeOf(column) == ColumnType.NUMBER);
        }
    }

    /** Opens the dialog on the target that an execution would guess. */
    static final class GuessedTarget implements StateProvider<String> {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.onOpening(initializer);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            return dialog.target(input);
        }
    }

    static final class Predictors implements ColumnChoicesProvider {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.following(initializer);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return dialog.predictors(input).toList();
        }
    }

    static final class TextPredictors implements ColumnChoicesProvider {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.following(initializer);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return dialog.predictors(input)
                    .filter(column -> Columns.typeOf(column) == ColumnType.TEXT)
                    .toList();
        }
    }

    /** Each predictor, a text column followed by its indicators if it has more than one. */
    static final class PredictorsAndLevels implements StringChoicesProvider {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.following(initializer);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            return dialog.predictors(input)
                    .filter(Columns::isReadable)
                    .flatMap(PredictorsAndLevels::names)
                    .distinct()
                    .toList();
        }

        private static Stream<String> names(DataColumnSpec column) {
            List<String> levels = Columns.levels(column);
            return Stream.concat(
                    Stream.of(column.getName()),
                    levels.size() > 2 ? levels.stream().map(level -> column.getName() + "=" + level) : Stream.empty());
        }
    }

    static final class ReferenceLevels implements StringChoicesProvider {
        private Supplier<String> name;

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            name = initializer.computeFromValueSupplier(SelectionRules.ReferenceColumnRef.class);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            return columns(input)
                    .filter(column -> column.getName().equals(name.get()))
                    .flatMap(column -> Columns.levels(column).stream())
                    .filter(level -> !level.isEmpty())
                    .toList();
        }
    }

    /** The classes of the status column if there is one, else of the target. */
    static final class Events implements StringChoicesProvider {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.following(initializer);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            Optional<String> column =
                    dialog.family().has(Trait.STATUS) ? dialog.roles().status() : Optional.of(dialog.target(input));
            return SelectionChoices.choices(
                    new StringChoice(DataParameters.AUTOMATIC_EVENT, "Automatic (the last in sorted order)"),
                    column.flatMap(name -> find(input, name)).stream()
                            .flatMap(found -> found.classes().stream())
                            .filter(name -> !name.isEmpty()));
        }
    }

    static final class TargetKind implements StateProvider<Kind> {
        private DialogColumns dialog;

        @Override
        public void init(StateProviderInitializer initializer) {
            dialog = DialogColumns.following(initializer);
        }

        @Override
        public Kind computeState(NodeParametersInput input) {
            return dialog.family()
                    .kind()
                    .or(() -> find(input, dialog.target(input))
                            .map(column -> column.kind(TargetColumn.ROWS_FOR_DIALOG, Execution.withDefaults())))
                    .orElse(Kind.UNKNOWN);
        }
    }
}
