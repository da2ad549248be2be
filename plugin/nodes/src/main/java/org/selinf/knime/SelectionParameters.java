package org.selinf.knime;

import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.InputException;
import org.selinf.knime.FamilyChoice.Trait;
import org.selinf.knime.TargetColumn.Kind;

/**
 * The settings of a selection: those inherited, and here the noise and the conventions. Each field's name is its key in
 * workflows and for flow variables. The engine gets no setting that the dialog hides, and none that is automatic, so the
 * options are those of the command line with the same choices.
 */
class SelectionParameters extends MethodParameters {
    enum DefaultsChoice {
        @Label("2 (recommended)")
        TWO,
        @Label("1")
        ONE
    }

    enum TextColumns {
        AUTOMATIC,
        WHOLE,
        LEVELS
    }

    enum Shape {
        AUTOMATIC,
        MATCHED,
        INDEPENDENT
    }

    enum DistributionChoice {
        AUTOMATIC,
        @Label("Student's t")
        STUDENT,
        NORMAL
    }

    /** A workflow that has no such key was saved when defaults 1 were the only ones. */
    static final class SavedWithoutDefaults implements DefaultProvider<DefaultsChoice> {
        @Override
        public DefaultsChoice getDefault() {
            return DefaultsChoice.ONE;
        }
    }

    /** A row of the list of reference levels. */
    static final class Reference implements NodeParameters {
        @Widget(title = "Text column", description = "A text column among the predictors.")
        @ChoicesProvider(SelectionChoices.TextPredictors.class)
        @ValueReference(SelectionRules.ReferenceColumnRef.class)
        String column = "";

        @Widget(
                title = "Reference",
                description = "The value that the others are compared with, from the column's domain.")
        @ChoicesProvider(SelectionChoices.ReferenceLevels.class)
        String level = "";
    }

    @Section(title = "Statistical Details")
    @Advanced
    @After(SelectionSection.class)
    interface StatisticsSection {}

    @Layout(StatisticsSection.class)
    @Widget(title = "Defaults", advanced = true, description = """
            What <b>Automatic</b> means for the text columns, the noise shape and the distribution. A new node has \
            <b>2</b>: whole text columns, matched noise and Student's t. A node saved without this setting has \
            <b>1</b>, and keeps its results. Poisson and Cox regression always use 2.""")
    @ValueSwitchWidget
    @Migration(SavedWithoutDefaults.class)
    @ValueReference(SelectionRules.DefaultsRef.class)
    @Effect(predicate = SelectionRules.AlwaysHasDefaultsTwo.class, type = EffectType.HIDE)
    DefaultsChoice defaults = DefaultsChoice.TWO;

    @Layout(StatisticsSection.class)
    @Widget(title = "Text columns", advanced = true, description = """
            <b>Whole</b> makes every value a candidate, and reports the whole column if any is selected, each value \
            against a reference. <b>Levels</b> makes each value but the first in sorted order a predictor of its own.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.FactorsRef.class)
    TextColumns factors = TextColumns.AUTOMATIC;

    @Layout(StatisticsSection.class)
    @Widget(title = "Reference levels", advanced = true, description = """
            The value that a whole text column's other values are compared with. By default it is the commonest.""")
    @ArrayWidget(addButtonText = "Add reference level", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = SelectionRules.HasWholeColumns.class, type = EffectType.SHOW)
    Reference[] references = {};

    @Layout(StatisticsSection.class)
    @Widget(title = "Error standard deviation (sigma)", advanced = true, description = """
            How far a numeric target scatters around the true model. <b>Automatic</b> estimates it. Choose \
            <b>Manual</b> only if it is known from other data.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.SigmaModeRef.class)
    @Effect(predicate = SelectionRules.MayBeGaussian.class, type = EffectType.SHOW)
    Mode sigmaMode = Mode.AUTOMATIC;

    @Layout(StatisticsSection.class)
    @Widget(title = "Sigma", advanced = true, description = "The errors' standard deviation, in the target's units.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsSigmaManual.class, type = EffectType.SHOW)
    double sigma = 1;

    @Layout(StatisticsSection.class)
    @Widget(title = "Standard errors", advanced = true, description = """
            <b>Model</b> assumes that the target scatters as its family says: equally in all rows for numbers. \
            <b>Sandwich</b> (HC3) and <b>Bootstrap</b> (of whole rows, seeded; not for Cox) allow for other scatter, \
            such as overdispersed counts. With a cluster column, Model stands for the sandwich.""")
    @ValueSwitchWidget
    Covariance covariance = Covariance.MODEL;

    @Layout(StatisticsSection.class)
    @Widget(title = "Distribution", advanced = true, description = """
            Where sigma is estimated or rows are clustered, <b>Student's t</b> widens the intervals to allow for it. \
            With many rows or clusters it is the same as <b>Normal</b>.""")
    @ValueSwitchWidget
    @Effect(predicate = SelectionRules.MayUseStudent.class, type = EffectType.SHOW)
    DistributionChoice distribution = DistributionChoice.AUTOMATIC;

    @Layout(StatisticsSection.class)
    @Widget(title = "Added noise", advanced = true, description = """
            The distribution of the noise that is added to each predictor's score: <b>Gaussian</b>, or the \
            heavier-tailed <b>Laplace</b> or <b>Logistic</b>. The table itself is never altered.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.RandomizerRef.class)
    Randomizer randomizer = Randomizer.GAUSSIAN;

    @Layout(StatisticsSection.class)
    @Widget(title = "Noise shape", advanced = true, description = """
            <b>Matched</b> gives similar predictors similar noise, so the selection depends less on the seed and not \
            on the columns' names. With <b>Independent</b>, each predictor draws its own.""")
    @ValueSwitchWidget
    @Effect(predicate = SelectionRules.MayMatchNoise.class, type = EffectType.SHOW)
    Shape noiseShape = Shape.AUTOMATIC;

    @Layout(StatisticsSection.class)
    @Widget(title = "Amount of added noise", advanced = true, description = """
            <b>Automatic</b> follows from <b>Share for selection</b>. <b>Manual</b> uses the scale you give instead.""")
    @ValueSwitchWidget
    @ValueReference(SelectionRules.ScaleModeRef.class)
    Mode randomizerScaleMode = Mode.AUTOMATIC;

    @Layout(StatisticsSection.class)
    @Widget(title = "Noise scale", advanced = true, description = """
            The scale parameter of the added noise, in the same units as lambda.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = SelectionRules.IsScaleManual.class, type = EffectType.SHOW)
    double randomizerScale = 1;

    @Layout(StatisticsSection.class)
    @Widget(title = "Random seed", advanced = true, description = """
            The same seed and table give the same result. Fix it before you look at any result: trying seeds until \
            the result pleases voids the guarantee.""")
    long seed = SelectionOptions.DEFAULT_SEED;

    /** The kind of target is asked for only if it matters, since it may take a pass over the table. */
    SelectionOptions options(DataTableSpec spec, String response, Supplier<Kind> kind) {
        SelectionOptions options = withSelector(dataOptions(spec, response, kind));
        return withNoise(withStandardErrors(withTextColumns(options.withDefaults(defaults())), kind));
    }

    private Defaults defaults() {
        return family.has(Trait.ONLY_DEFAULTS_TWO) ? Defaults.TWO : Defaults.valueOf(defaults.name());
    }

    boolean hasWholeColumns() {
        return factors == TextColumns.AUTOMATIC ? defaults() == Defaults.TWO : factors == TextColumns.WHOLE;
    }

    private SelectionOptions withTextColumns(SelectionOptions base) {
        SelectionOptions options =
                factors == TextColumns.AUTOMATIC ? base : base.withFactors(Factors.valueOf(factors.name()));
        return hasWholeColumns()
                ? options.withReferences(
                        NamedRows.toMap("reference levels", references, row -> row.column, SelectionParameters::level))
                : options;
    }

    private static String level(Reference row) {
        if (TargetColumn.isUnset(row.level)) {
            throw new InputException(
                    "The reference level of '" + row.column + "' is not set. Choose one, or remove the row.");
        }
        return row.level;
    }

    private SelectionOptions withStandardErrors(SelectionOptions base, Supplier<Kind> kind) {
        SelectionOptions options = base.withCovariance(covariance);
        if (sigmaMode == Mode.MANUAL && kind.get().mayHaveSigma()) {
            options = options.withSigma(sigma);
        }
        boolean hasDistribution = distribution != DistributionChoice.AUTOMATIC
                && (options.cluster().isPresent()
                        || sigmaMode == Mode.AUTOMATIC && kind.get().mayHaveSigma());
        return hasDistribution ? options.withDistribution(Distribution.valueOf(distribution.name())) : options;
    }

    private SelectionOptions withNoise(SelectionOptions base) {
        SelectionOptions options = base.withRandomizer(randomizer).withSeed(seed);
        if (noiseShape != Shape.AUTOMATIC && selector == Selector.LASSO && randomizer == Randomizer.GAUSSIAN) {
            options = options.withNoiseShape(NoiseShape.valueOf(noiseShape.name()));
        }
        if (randomizerScaleMode == Mode.MANUAL) {
            return options.withRandomizerScale(randomizerScale);
        }
        return selectionPercent == Percent.TWO_THIRDS
                ? options
                : options.withSelectionShare(Percent.toFraction(selectionPercent));
    }
}
