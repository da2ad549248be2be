package org.selinf.knime;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.selinf.engine.options.InferenceOptions;

/** The setting of Selective Predictor. The field's name is its key in workflows and for flow variables. */
@LoadDefaultsForAbsentFields
final class PredictorParameters implements NodeParameters {
    @Section(title = "Intervals")
    interface IntervalSection {}

    @Layout(IntervalSection.class)
    @Widget(title = PivotParameters.LEVEL, description = """
            The share of intervals that should contain the true mean, or the new observation. A higher level gives \
            wider intervals.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Percent.BelowHundred.class)
    double confidencePercent = PivotParameters.DEFAULT_LEVEL;

    /** Refuses an impossible level, in the engine's words. */
    double level() {
        return InferenceOptions.withDefaults()
                .withLevel(Percent.toFraction(confidencePercent))
                .level();
    }
}
