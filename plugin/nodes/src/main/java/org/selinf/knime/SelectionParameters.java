package org.selinf.knime;

import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;

/** The settings of a selection. Each field's name is its key in workflows and for flow variables. */
@LoadDefaultsForAbsentFields
class SelectionParameters implements NodeParameters {
    /** An empty event is automatic too, but a dialog cannot offer that: it shows it as nothing selected. */
    static final String AUTOMATIC_EVENT = "<automatic>";

    enum Mode {
        AUTOMATIC,
        MANUAL
    }

    enum FamilyChoice {
        AUTOMATIC,
        GAUSSIAN,
        LOGISTIC;

        /** The kind of target that this family takes it for; empty if that is up to the table. */
        Optional<TargetColumn.Kind> kind() {
            return switch (this) {
                case AUTOMATIC -> Optional.empty();
                case GAUSSIAN -> Optional.of(TargetColumn.Kind.NUMBER);
                case LOGISTIC -> Optional.of(TargetColumn.Kind.CLASSES);
            };
        }
    }

    @Section(title = "Data")
    interface DataSection {}

    @Section(title = "Selection")
    @After(DataSection.class)
    interface SelectionSection {}

    @Layout(DataSection.class)
    @Widget(title = "Target", description = """
            The column to be explained: numbers, or two classes (text, booleans or two numbers). If none is set, the \
            last such column is used, with a warning.""")
    @ChoicesProvider(SelectionChoices.Targets.class)
    @ValueReference(SelectionRules.TargetRef.class)
    @ValueProvider(SelectionChoices.GuessedTarget.class)
    String target = "";

    /** Not a setting: it lets the dialog hide what does not apply to the target. */
    @ValueReference(SelectionRules.TargetKindRef.class)
    @ValueProvider(SelectionChoices.TargetKind.class)
    @Persistor(SelectionRules.Unsaved.class)
    TargetColumn.Kind targetKind = TargetColumn.Kind.UNKNOWN;

    @Layout(DataSection.class)
    @Widget(title = "Event class", description = """
            For a target with two classes, the one whose odds are modelled: a positive coefficient makes it more \
            likely. By default it is the last in sorted order, such as 1, true or yes.""")
    @ChoicesProvider(SelectionChoices.Events.class)
    @Effect(predicate = SelectionRules.MayBeLogistic.class, type = EffectType.SHOW)
    String event = AUTOMATIC_EVENT;

    @Layout(DataSection.class)
    @Widget(title = "Predictors", description = """
            The columns to choose from. Text becomes one indicator per value, named <i>column=value</i>, against the \
            first value in sorted order. Do not choose them by looking at their relation to the target.""")
    @ColumnFilterWidget(choicesProvider = SelectionChoices.Predictors.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Layout(DataSection.class)
    @Widget(title = "Always in the model", advanced = true, description = """
            Columns that stay in the model whatever is selected, such as treatment, age or site, whether or not they \
            are among the predictors. They get selective intervals too.""")
    @ChoicesProvider(SelectionChoices.Predictors.class)
    @TwinlistWidget(includedLabel = "Always in", excludedLabel = "Not forced in")
    String[] always = {};

    @Layout(DataSection.class)
    @Widget(title = "Missing values", description = """
            What to do about a missing cell in the target or a predictor. <b>Fail</b> names its column and row. \
            <b>Drop</b> leaves such rows out and counts them.""")
    @ValueSwitchWidget
    MissingValues missingValues = MissingValues.FAIL;

    @Layout(DataSection.class)
    @Widget(title = "Regression family", advanced = true, description = """
            <b>Automatic</b> is <b>Logistic</b> regression for a target with two values, and <b>Gaussian</b> (least \
            squares) for any other numbers.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.FamilyRef.class)
    FamilyChoice family = FamilyChoice.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Method", description = """
            How variables are chosen. <b>Lasso</b> weighs all predictors together and keeps those that stand out from \
            noise. <b>Stepwise</b> adds the most useful predictor, a set number of times. <b>Screening</b> keeps every \
            predictor that is related to the target on its own.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.SelectorRef.class)
    Selector selector = Selector.LASSO;

    @Layout(SelectionSection.class)
    @Widget(title = "Number of variables to choose", description = """
            The number of stepwise steps. The default, 5, is lowered if the table allows fewer.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = SelectionRules.IsStepwise.class, type = EffectType.SHOW)
    int steps = SelectionOptions.DEFAULT_STEPS;

    @Layout(SelectionSection.class)
    @Widget(title = "Threshold (in standard errors)", description = """
            Screening keeps a predictor whose relation to the target, with the added noise, is this many standard \
            errors from none. A higher threshold keeps fewer.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsScreening.class, type = EffectType.SHOW)
    double threshold = SelectionOptions.DEFAULT_THRESHOLD;

    @Layout(SelectionSection.class)
    @Widget(title = "Information used to choose variables (in %; the rest measures them)", description = """
            The table holds only so much information. A higher share finds the right variables more often, but leaves \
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
    @Widget(title = "Ridge term", advanced = true, description = """
            A small quadratic penalty that makes sure the randomized lasso has a solution. <b>Automatic</b> is one over \
            the square root of the number of rows.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.RidgeModeRef.class)
    @Effect(predicate = SelectionRules.IsLasso.class, type = EffectType.SHOW)
    Mode ridgeMode = Mode.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Ridge", advanced = true, description = "The weight of the quadratic penalty, zero or more.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = SelectionRules.IsRidgeManual.class, type = EffectType.SHOW)
    double ridge = 0.01;

    @Layout(SelectionSection.class)
    @Widget(title = "Error standard deviation (sigma)", advanced = true, description = """
            How far a numeric target scatters around the true model. <b>Automatic</b> estimates it. Choose \
            <b>Manual</b> only if it is known from other data.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.SigmaModeRef.class)
    @Effect(predicate = SelectionRules.MayBeGaussian.class, type = EffectType.SHOW)
    Mode sigmaMode = Mode.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Sigma", advanced = true, description = "The errors' standard deviation, in the target's units.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsSigmaManual.class, type = EffectType.SHOW)
    double sigma = 1;

    @Layout(SelectionSection.class)
    @Widget(title = "Standard errors", advanced = true, description = """
            <b>Model</b> assumes that the target scatters equally in all rows, or binomially for two classes. \
            <b>Sandwich</b> (HC3) and <b>Bootstrap</b> (of whole rows, seeded) allow for unequal scatter.""")
    @ValueSwitchWidget
    Covariance covariance = Covariance.MODEL;

    @Layout(SelectionSection.class)
    @Widget(title = "Added noise", advanced = true, description = """
            The distribution of the noise that is added to each predictor's score: <b>Gaussian</b>, or the \
            heavier-tailed <b>Laplace</b> or <b>Logistic</b>. The table itself is never altered.""")
    @ValueSwitchWidget
    Randomizer randomizer = Randomizer.GAUSSIAN;

    @Layout(SelectionSection.class)
    @Widget(title = "Amount of added noise", advanced = true, description = """
            <b>Automatic</b> follows from the share of the information used to choose variables. <b>Manual</b> uses \
            the scale you give instead.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.ScaleModeRef.class)
    Mode randomizerScaleMode = Mode.AUTOMATIC;

    @Layout(SelectionSection.class)
    @Widget(title = "Noise scale", advanced = true, description = """
            The scale parameter of the added noise, in the same units as lambda.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsScaleManual.class, type = EffectType.SHOW)
    double randomizerScale = 1;

    @Layout(SelectionSection.class)
    @Widget(title = "Random seed", advanced = true, description = """
            The same seed and table give the same result. Fix it before you look at any result: trying seeds until \
            the result pleases voids the guarantee.""")
    long seed = SelectionOptions.DEFAULT_SEED;
}
