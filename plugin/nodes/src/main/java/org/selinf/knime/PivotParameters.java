package org.selinf.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.InferenceOptions;

/** The settings of intervals and tests, beside those that both inference nodes have. */
@LoadDefaultsForAbsentFields
final class PivotParameters extends InferenceParameters {
    static final double DEFAULT_LEVEL = 95;
    static final String LEVEL = "Confidence interval (in %)";
    static final String LEVEL_DESCRIPTION = """
            The share of intervals that should contain the true coefficient. A higher level gives wider intervals.""";

    enum AlternativeChoice {
        @Label("Two-sided")
        TWO_SIDED(Alternative.TWO_SIDED),
        @Label("Greater")
        GREATER(Alternative.GREATER),
        @Label("Less")
        LESS(Alternative.LESS);

        private final Alternative alternative;

        AlternativeChoice(Alternative alternative) {
            this.alternative = alternative;
        }
    }

    @Section(title = "Intervals and Tests")
    @Before(ModelSection.class)
    interface TestSection {}

    @Layout(TestSection.class)
    @Widget(title = LEVEL, description = LEVEL_DESCRIPTION)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Percent.BelowHundred.class)
    double confidencePercent = DEFAULT_LEVEL;

    @Layout(TestSection.class)
    @Widget(title = "Test", description = """
            <b>Two-sided</b> p-values look for a coefficient on either side of the null value, <b>Greater</b> for one \
            above it and <b>Less</b> for one below. Decide before you see the result. Intervals are always two-sided.""")
    @ValueSwitchWidget
    AlternativeChoice alternative = AlternativeChoice.TWO_SIDED;

    @Layout(TestSection.class)
    @Widget(title = "Null value", advanced = true, description = """
            The value that every coefficient is tested against, in the coefficient's own units (log odds for a target \
            with two classes). The default, 0, is no effect.""")
    double nullValue;

    @Override
    InferenceOptions options() {
        return super.options()
                .withLevel(Percent.toFraction(confidencePercent))
                .withAlternative(alternative.alternative)
                .withNullValue(nullValue);
    }
}
