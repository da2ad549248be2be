package org.selinf.knime;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;

/** The second of the {@link SelectionParameters}: the selector and its own settings. */
class MethodParameters extends DataParameters {
    enum Stop {
        @Label("After a set number")
        NONE,
        @Label("By AIC")
        AIC,
        @Label("By BIC")
        BIC
    }

    /** A row of the list of penalty weights. */
    static final class PenaltyWeight implements NodeParameters {
        @Widget(title = "Predictor", description = "A column, or one value of a text column.")
        @ChoicesProvider(SelectionChoices.PredictorsAndLevels.class)
        String predictor = "";

        @Widget(title = "Penalty weight", description = """
                Below 1 the predictor is selected more easily, above 1 less. Weights that were computed from the same \
                target void the guarantee.""")
        @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
        double weight = 1;
    }

    @Section(title = "Selection")
    @After(DataSection.class)
    interface SelectionSection {}

    @Layout(SelectionSection.class)
    @Widget(title = "Method", description = """
            How variables are chosen. <b>Lasso</b> weighs all predictors together and keeps those that stand out from \
            noise. <b>Stepwise</b> adds the most useful predictor, one at a time. <b>Screening</b> keeps every \
            predictor that is related to the target on its own.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.SelectorRef.class)
    Selector selector = Selector.LASSO;

    @Layout(SelectionSection.class)
    @Widget(title = "Stop", description = """
            When stepwise stops. <b>By AIC</b> and <b>By BIC</b> stop once no predictor's noisy score passes the \
            rule's threshold, and the intervals allow for that too. BIC keeps fewer.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.StopRef.class)
    @Effect(predicate = SelectionRules.IsStepwise.class, type = EffectType.SHOW)
    Stop stop = Stop.NONE;

    @Layout(SelectionSection.class)
    @Widget(title = "Number of variables to choose", description = """
            The number of stepwise steps. The default, 5, is lowered if the table allows fewer.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = SelectionRules.HasSetSteps.class, type = EffectType.SHOW)
    int steps = SelectionOptions.DEFAULT_STEPS;

    @Layout(SelectionSection.class)
    @Widget(title = "Most variables to choose", description = """
            Stepwise stops here even if the rule would go on. The default, 30, is lowered if the table allows fewer.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = SelectionRules.HasStopRule.class, type = EffectType.SHOW)
    int mostSteps = SelectionOptions.DEFAULT_MOST_STEPS;

    @Layout(SelectionSection.class)
    @Widget(title = "Threshold (in standard errors)", description = """
            Screening keeps a predictor whose relation to the target, with the added noise, is this many standard \
            errors from none. A higher threshold keeps fewer.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsScreening.class, type = EffectType.SHOW)
    double threshold = SelectionOptions.DEFAULT_THRESHOLD;

    @Layout(SelectionSection.class)
    @Widget(title = "Share for selection (in %)", advanced = true, description = """
            The share of the table's information that is used to choose variables; the rest measures them. \
            A higher share finds the right variables more often, but leaves \
            wider intervals; a lower share does the opposite. The intervals are valid either way. The default, 66.7, \
            stands for exactly two thirds.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Percent.BelowHundred.class)
    @Effect(predicate = SelectionRules.IsScaleManual.class, type = EffectType.HIDE)
    double selectionPercent = Percent.TWO_THIRDS;

    @Layout(SelectionSection.class)
    @Widget(title = "Penalty (lambda)", advanced = true, description = """
            <b>Automatic</b> sets the lasso's penalty to a multiple of the largest score expected of pure noise. \
            <b>Manual</b> uses the value you give.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.LambdaModeRef.class)
    @Effect(predicate = SelectionRules.IsLasso.class, type = EffectType.SHOW)
    Mode lambdaMode = Mode.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Lambda factor", advanced = true, description = """
            Multiplies the automatic penalty. Below 1 the lasso keeps more variables, above 1 fewer.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsLambdaAutomatic.class, type = EffectType.SHOW)
    double lambdaFactor = 1;

    @Layout(SelectionSection.class)
    @Widget(title = "Lambda", advanced = true, description = """
            The penalty, for predictors that are centred and scaled to unit length, with the target in its own units.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsLambdaManual.class, type = EffectType.SHOW)
    double lambda = 1;

    @Layout(SelectionSection.class)
    @Widget(title = "Penalty weights", advanced = true, description = """
            Prior knowledge: each multiplies the lasso's penalty for one predictor, and the others keep 1. Weights \
            that were computed from the same target, as in the adaptive lasso, void the guarantee.""")
    @ArrayWidget(addButtonText = "Add penalty weight", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = SelectionRules.IsLasso.class, type = EffectType.SHOW)
    PenaltyWeight[] penaltyWeights = {};

    @Layout(SelectionSection.class)
    @Widget(title = "Select only positive effects", advanced = true, description = """
            The lasso keeps a predictor only if it raises the target. The intervals may still reach below zero.""")
    @Effect(predicate = SelectionRules.IsLasso.class, type = EffectType.SHOW)
    boolean nonNegative;

    @Layout(SelectionSection.class)
    @Widget(title = "Ridge term", advanced = true, description = """
            A small quadratic penalty that makes sure the randomized lasso has a solution. <b>Automatic</b> is zero \
            with matched noise, and else one over the square root of the number of rows.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.RidgeModeRef.class)
    @Effect(predicate = SelectionRules.IsLasso.class, type = EffectType.SHOW)
    Mode ridgeMode = Mode.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Ridge", advanced = true, description = "The weight of the quadratic penalty, zero or more.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = SelectionRules.IsRidgeManual.class, type = EffectType.SHOW)
    double ridge = 0.01;

    SelectionOptions withSelector(SelectionOptions base) {
        SelectionOptions options = base.withSelector(selector);
        return switch (selector) {
            case LASSO -> withPenalties(options);
            case STEPWISE -> withSteps(options);
            case SCREENING ->
                threshold == SelectionOptions.DEFAULT_THRESHOLD ? options : options.withThreshold(threshold);
        };
    }

    private SelectionOptions withPenalties(SelectionOptions base) {
        SelectionOptions options = base.withNonNegative(nonNegative)
                .withPenaltyWeights(
                        NamedRows.toMap("penalty weights", penaltyWeights, row -> row.predictor, row -> row.weight));
        if (ridgeMode == Mode.MANUAL) {
            options = options.withRidge(ridge);
        }
        if (lambdaMode == Mode.MANUAL) {
            return options.withLambda(lambda);
        }
        return lambdaFactor == 1 ? options : options.withLambdaFactor(lambdaFactor);
    }

    private SelectionOptions withSteps(SelectionOptions base) {
        if (stop == Stop.NONE) {
            return steps == SelectionOptions.DEFAULT_STEPS ? base : base.withSteps(steps);
        }
        SelectionOptions options = base.withStop(StopRule.valueOf(stop.name()));
        return mostSteps == SelectionOptions.DEFAULT_MOST_STEPS ? options : options.withSteps(mostSteps);
    }
}
