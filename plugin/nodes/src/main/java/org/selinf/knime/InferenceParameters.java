package org.selinf.knime;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;

/** The settings that both inference nodes have. Each field's name is its key in workflows and for flow variables. */
@LoadDefaultsForAbsentFields
class InferenceParameters implements NodeParameters {
    static final String APPROXIMATION = "Approximation";
    static final String APPROXIMATION_DESCRIPTION = """
            How the chance of the selection is computed. <b>Refined</b> is the more accurate. <b>Barrier</b> is the \
            optimisation of Panigrahi and Taylor's paper, for reproducing its results.""";

    enum Report {
        @Label("The selected ones")
        SELECTED,
        @Label("My own choice")
        CHOSEN
    }

    @Section(title = "Model")
    interface ModelSection {}

    @Layout(ModelSection.class)
    @Widget(title = "Variables to report", description = """
            <b>The selected ones</b> are those that Randomized Selection chose. With <b>My own choice</b> you add or \
            drop variables after seeing which were selected, and the model is refitted; this needs the original table \
            at the second input. Choose on the strength of that list and of outside knowledge, never of estimates or \
            p-values.""")
    @ValueSwitchWidget
    @ValueReference(ReportRef.class)
    Report report = Report.SELECTED;

    @Layout(ModelSection.class)
    @Widget(title = "Variables", description = """
            The model to report, from the selection's predictors. A column stands for all its indicators, \
            <i>column=(missing)</i> among them. If the selection took text columns by levels, <i>column=value</i> stands \
            for one. Columns that are always in the model stay in it.""")
    @ChoicesProvider(Reportable.class)
    @TwinlistWidget(includedLabel = "Reported", excludedLabel = "Left out")
    @Effect(predicate = IsChosen.class, type = EffectType.SHOW)
    String[] variables = {};

    @Layout(ModelSection.class)
    @Widget(title = APPROXIMATION, advanced = true, description = APPROXIMATION_DESCRIPTION)
    @ValueSwitchWidget
    Approximation approximation = Approximation.REFINED;

    InferenceOptions options() {
        return InferenceOptions.withDefaults().withApproximation(approximation).withCurves(true);
    }

    static final class ReportRef implements ParameterReference<Report> {}

    static final class IsChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer i) {
            return i.getEnum(ReportRef.class).isOneOf(Report.CHOSEN);
        }
    }

    /** The selection's predictors in the data table, each text column followed by its indicators unless it is whole. */
    static final class Reportable implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            Set<String> others = new HashSet<>();
            boolean whole = false;
            if (input.getInPortSpec(InferenceNode.MODEL_PORT).orElse(null)
                    instanceof SelectionModelPortObjectSpec model) {
                SelectionOptions selection = model.columnOptions();
                others.add(selection.response());
                others.addAll(selection.excluded());
                others.addAll(selection.always());
                whole = selection.factors().equals(Optional.of(Factors.WHOLE));
            }
            return input.getInTableSpec(InferenceNode.DATA_PORT).stream()
                    .flatMap(DataTableSpec::stream)
                    .filter(column -> Columns.isReadable(column) && !others.contains(column.getName()))
                    .flatMap(whole ? column -> Stream.of(column.getName()) : Reportable::withIndicators)
                    .distinct()
                    .toList();
        }

        /** The first level is the reference, which has no indicator. */
        private static Stream<String> withIndicators(DataColumnSpec column) {
            return Stream.concat(
                    Stream.of(column.getName()),
                    Columns.levels(column).stream().skip(1).map(level -> column.getName() + "=" + level));
        }
    }
}
