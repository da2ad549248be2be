package org.selinf.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.Truth;

/** The settings of a selection, under the same keys, and those of the simulation that repeats it. */
@LoadDefaultsForAbsentFields
final class CoverageParameters extends SelectionParameters {
    enum TruthChoice {
        @Label("No effects")
        NULL(Truth.NULL),
        @Label("Fitted model")
        FITTED(Truth.FITTED);

        private final Truth truth;

        TruthChoice(Truth truth) {
            this.truth = truth;
        }
    }

    @Section(title = "Simulation")
    @After(StatisticsSection.class)
    interface SimulationSection {}

    @Layout(SimulationSection.class)
    @Widget(title = "Simulated truth", description = """
            With <b>No effects</b>, no predictor matters, so every finding is a false one. With <b>Fitted model</b>, \
            the model that is selected and refitted on your real target is taken to be true.""")
    @ValueSwitchWidget
    TruthChoice truth = TruthChoice.NULL;

    @Layout(SimulationSection.class)
    @Widget(title = "Replications", description = """
            How often a target is simulated and analysed. Four times as many halve the simulation error.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int replications = CoverageOptions.withDefaults().replications();

    @Layout(SimulationSection.class)
    @Widget(title = PivotParameters.LEVEL, description = PivotParameters.LEVEL_DESCRIPTION)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Percent.BelowHundred.class)
    double confidencePercent = PivotParameters.DEFAULT_LEVEL;

    @Layout(SimulationSection.class)
    @Widget(
            title = InferenceParameters.APPROXIMATION,
            advanced = true,
            description = InferenceParameters.APPROXIMATION_DESCRIPTION)
    @ValueSwitchWidget
    Approximation approximation = Approximation.REFINED;

    InferenceOptions inferenceOptions() {
        return InferenceOptions.withDefaults()
                .withApproximation(approximation)
                .withLevel(Percent.toFraction(confidencePercent));
    }

    CoverageOptions coverageOptions() {
        return CoverageOptions.withDefaults().withTruth(truth.truth).withReplications(replications);
    }
}
