package org.selinf.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.selinf.engine.run.Execution;
import org.selinf.knime.SelectionParameters.FamilyChoice;
import org.selinf.knime.SelectionRules.FamilyRef;
import org.selinf.knime.SelectionRules.TargetRef;
import org.selinf.knime.TargetColumn.Kind;

/** What the dialog of the {@link SelectionParameters} takes from the input table. */
final class SelectionChoices {
    private SelectionChoices() {}

    private static Stream<DataColumnSpec> columns(NodeParametersInput input) {
        return input.getInTableSpec(0).stream().flatMap(DataTableSpec::stream);
    }

    /** On opening, every provider sees the stored target, not the one that {@link GuessedTarget} fills in. */
    private static String orGuess(NodeParametersInput input, String name) {
        return TargetColumn.isUnset(name)
                ? input.getInTableSpec(0).flatMap(TargetColumn::guess).orElse("")
                : name;
    }

    private static Optional<TargetColumn> target(NodeParametersInput input, String name) {
        return input.getInTableSpec(0)
                .flatMap(spec -> TargetColumn.find(spec, orGuess(input, name), input.getInTable(0)));
    }

    /** Makes a provider run when the dialog opens and whenever the target changes. */
    private static Supplier<String> followTarget(StateProvider.StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        return initializer.computeFromValueSupplier(TargetRef.class);
    }

    static final class Targets implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input).filter(Columns::isReadable).toList();
        }
    }

    /** Opens the dialog on the target that an execution would guess. */
    static final class GuessedTarget implements StateProvider<String> {
        private Supplier<String> target;

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            target = initializer.getValueSupplier(TargetRef.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            return orGuess(input, target.get());
        }
    }

    static final class Predictors implements ColumnChoicesProvider {
        private Supplier<String> target;

        @Override
        public void init(StateProviderInitializer initializer) {
            target = followTarget(initializer);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            String name = orGuess(input, target.get());
            return columns(input)
                    .filter(column -> !column.getName().equals(name))
                    .toList();
        }
    }

    static final class Events implements StringChoicesProvider {
        private Supplier<String> target;

        @Override
        public void init(StateProviderInitializer initializer) {
            target = followTarget(initializer);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            List<StringChoice> choices = new ArrayList<>(List.of(
                    new StringChoice(SelectionParameters.AUTOMATIC_EVENT, "Automatic (the last in sorted order)")));
            target(input, target.get()).stream()
                    .flatMap(column -> column.classes().stream())
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> choices.add(new StringChoice(name, name)));
            return choices;
        }
    }

    static final class TargetKind implements StateProvider<Kind> {
        private Supplier<String> target;
        private Supplier<FamilyChoice> family;

        @Override
        public void init(StateProviderInitializer initializer) {
            target = followTarget(initializer);
            family = initializer.computeFromValueSupplier(FamilyRef.class);
        }

        @Override
        public Kind computeState(NodeParametersInput input) {
            return family.get()
                    .kind()
                    .or(() -> target(input, target.get())
                            .map(column -> column.kind(TargetColumn.ROWS_FOR_DIALOG, Execution.withDefaults())))
                    .orElse(Kind.UNKNOWN);
        }
    }
}
