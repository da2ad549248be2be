package org.selinf.knime;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.knime.TargetColumn.Kind;

/** The first of the {@link SelectionParameters}: the target, and what each other column is for. */
class DataParameters implements NodeParameters {
    /** An empty event is automatic too, but a dialog cannot offer that: it shows it as nothing selected. */
    static final String AUTOMATIC_EVENT = "<automatic>";

    // Labels that a message quotes.
    static final String PREDICTORS = "Predictors";
    static final String MISSING_VALUES = "Missing values";

    @Section(title = "Data")
    interface DataSection {}

    @Layout(DataSection.class)
    @Widget(title = "Target", description = """
            The column to be explained: numbers, two classes (text, booleans or two numbers), counts or survival \
            times. If none is set, the last column of numbers or two classes is used, with a warning.""")
    @ChoicesProvider(SelectionChoices.NumbersAndText.class)
    @ValueReference(SelectionRules.TargetRef.class)
    @ValueProvider(SelectionChoices.GuessedTarget.class)
    String target = "";

    /** Not a setting: it lets the dialog hide what does not apply to the target. */
    @ValueReference(SelectionRules.TargetKindRef.class)
    @ValueProvider(SelectionChoices.TargetKind.class)
    @Persistor(SelectionRules.Unsaved.class)
    Kind targetKind = Kind.UNKNOWN;

    @Layout(DataSection.class)
    @Widget(title = "Regression family", description = """
            <b>Automatic</b> is <b>Logistic</b> regression for a target with two values, and <b>Gaussian</b> (least \
            squares) for any other numbers. <b>Poisson</b> gives rate ratios for counts, and <b>Cox</b> hazard ratios \
            for the time to an event; neither is ever chosen for you.""")
    @ValueReference(SelectionRules.FamilyRef.class)
    FamilyChoice family = FamilyChoice.AUTOMATIC;

    @Layout(DataSection.class)
    @Widget(title = "Status", description = """
            For survival times, the column that tells an event from a censored time: 0 and 1, 1 and 2, booleans or \
            two words.""")
    @ChoicesProvider(SelectionChoices.NumbersAndText.class)
    @ValueReference(SelectionRules.StatusRef.class)
    @Effect(predicate = SelectionRules.HasStatus.class, type = EffectType.SHOW)
    String status = "";

    @Layout(DataSection.class)
    @Widget(title = "Event class", description = """
            For a target with two classes, the one whose odds are modelled: a positive coefficient makes it more \
            likely. For survival times, the status that marks an event. By default it is the last in sorted order, \
            such as 1, true or yes. Of <i>alive</i> and <i>dead</i> that is <i>dead</i>, but check your own words.""")
    @ChoicesProvider(SelectionChoices.Events.class)
    @Effect(predicate = SelectionRules.MayHaveEvent.class, type = EffectType.SHOW)
    String event = AUTOMATIC_EVENT;

    @Layout(DataSection.class)
    @Widget(title = "Exposure", description = """
            For counts, the positive time or size at risk of each row. The expected count is in proportion to it.""")
    @ChoicesProvider(SelectionChoices.NumbersOrNone.class)
    @ValueReference(SelectionRules.ExposureRef.class)
    @Effect(predicate = SelectionRules.HasExposure.class, type = EffectType.SHOW)
    String exposure = RoleColumns.NONE;

    @Layout(DataSection.class)
    @Widget(title = "Offset", advanced = true, description = """
            For counts, a column that is added as it is to the logarithm of the expected count.""")
    @ChoicesProvider(SelectionChoices.NumbersOrNone.class)
    @ValueReference(SelectionRules.OffsetRef.class)
    @Effect(predicate = SelectionRules.HasExposure.class, type = EffectType.SHOW)
    String offset = RoleColumns.NONE;

    @Layout(DataSection.class)
    @Widget(title = PREDICTORS, description = """
            The columns to choose from. Text becomes indicators named <i>column=value</i>. The target and a status, \
            exposure, offset, weights or cluster column are never among them. Do not choose them by looking at their \
            relation to the target.""")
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
    @Widget(title = "Cluster", advanced = true, description = """
            The column that says which rows belong together, such as a patient, a school or a site. Without it, rows \
            must be independent. With it, standard errors leave out one cluster at a time, and the bootstrap draws \
            whole clusters. Fewer than 30 clusters get a warning.""")
    @ChoicesProvider(SelectionChoices.NumbersAndTextOrNone.class)
    @ValueReference(SelectionRules.ClusterRef.class)
    String cluster = RoleColumns.NONE;

    @Layout(DataSection.class)
    @Widget(title = "Row weights", advanced = true, description = """
            A weight for each row, as in R's <i>lm</i> and <i>glm</i>; zero leaves the row out. For sampling weights, \
            set <b>Standard errors</b> to <b>Sandwich</b>.""")
    @ChoicesProvider(SelectionChoices.NumbersOrNone.class)
    @ValueReference(SelectionRules.WeightsRef.class)
    String weights = RoleColumns.NONE;

    @Layout(DataSection.class)
    @Widget(title = MISSING_VALUES, description = """
            What to do about a missing cell in a column that is used. <b>Fail</b> lists the columns that have any. \
            <b>Drop</b> leaves such rows out and counts them. <b>Impute</b> keeps them: a number gets its column's \
            mean, with <i>column=(missing)</i> as a further candidate, and text gets the value <i>(missing)</i>. \
            Selective Predictor then does the same. Rows without a target are still left out.""")
    @ValueSwitchWidget
    MissingValues missingValues = MissingValues.FAIL;

    RoleColumns roles() {
        return RoleColumns.of(family, status, exposure, offset, weights, cluster);
    }

    /** The options that say what the columns are for. The kind of target is asked for only if it matters. */
    SelectionOptions dataOptions(DataTableSpec spec, String response, Supplier<Kind> kind) {
        SelectionOptions options = roles().applyTo(SelectionOptions.forResponse(response))
                .withAlways(List.of(always))
                .withMissingValues(missingValues)
                .forColumns(Columns.names(spec));
        options = options.withExcluded(excluded(spec, options));
        options = family.family().map(options::withFamily).orElse(options);
        boolean hasEvent = !TargetColumn.isUnset(event) && !event.equals(AUTOMATIC_EVENT);
        return hasEvent && kind.get().mayHaveEvent() ? options.withEvent(event) : options;
    }

    private List<String> excluded(DataTableSpec spec, SelectionOptions options) {
        Set<String> used = new HashSet<>(List.of(predictors.filterFromFullSpec(spec)));
        used.addAll(options.always());
        used.addAll(options.roleColumns());
        return Columns.names(spec).stream().filter(name -> !used.contains(name)).toList();
    }
}
