package org.selinf.knime;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** What is known of a selection model before it is made: the parts that columns play in it, and what it predicts. */
public final class SelectionModelPortObjectSpec extends AbstractSimplePortObjectSpec {
    /** For KNIME's port type registry. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<SelectionModelPortObjectSpec> {}

    private static final String TARGET = "target";
    private static final String EXCLUDED = "excluded";
    private static final String ALWAYS = "always";

    // A saved spec may lack the following keys.
    private static final String WHOLE_COLUMNS = "wholeColumns";
    private static final String ALL_RESULT_COLUMNS = "allResultColumns";
    private static final String PREDICTS = "predicts";
    private static final String CLASSES = "classes";
    private static final String INPUTS = "inputs";
    private static final String INPUT_TYPES = "inputTypes";

    private SelectionOptions columnOptions;
    private ResultWidth width;
    private Optional<PredictionSpec> prediction;

    /** For KNIME, which calls {@link #load} next. */
    public SelectionModelPortObjectSpec() {}

    SelectionModelPortObjectSpec(SelectionOptions options, boolean wholeColumns, Optional<PredictionSpec> prediction) {
        List<String> notPredictors = Stream.concat(
                        options.excluded().stream(), RoleColumns.of(options).names().stream())
                .distinct()
                .toList();
        this.columnOptions = columnOptions(options.response(), notPredictors, options.always(), wholeColumns);
        this.width = ResultWidth.of(options);
        this.prediction = prediction;
    }

    private static SelectionOptions columnOptions(
            String target, List<String> excluded, List<String> always, boolean wholeColumns) {
        return SelectionOptions.forResponse(target)
                .withExcluded(excluded)
                .withAlways(always)
                .withFactors(wholeColumns ? Factors.WHOLE : Factors.LEVELS);
    }

    /** The options that say which columns are predictors, and how text enters. Columns in a role count as excluded. */
    SelectionOptions columnOptions() {
        return columnOptions;
    }

    ResultWidth width() {
        return width;
    }

    /** Until the selection has run, an {@link ExpectedPrediction}. Empty if that is unknown, or the model cannot predict. */
    Optional<PredictionSpec> prediction() {
        return prediction;
    }

    @Override
    protected void save(ModelContentWO content) {
        content.addString(TARGET, columnOptions.response());
        content.addStringArray(EXCLUDED, columnOptions.excluded().toArray(String[]::new));
        content.addStringArray(ALWAYS, columnOptions.always().toArray(String[]::new));
        content.addBoolean(WHOLE_COLUMNS, columnOptions.factors().equals(Optional.of(Factors.WHOLE)));
        content.addBoolean(ALL_RESULT_COLUMNS, width == ResultWidth.FULL);
        prediction.ifPresent(spec -> {
            content.addString(PREDICTS, spec.kind().name());
            content.addStringArray(
                    CLASSES,
                    Stream.concat(spec.event().stream(), spec.nonEvent().stream())
                            .toArray(String[]::new));
            content.addStringArray(
                    INPUTS, spec.inputs().stream().map(Column::name).toArray(String[]::new));
            content.addStringArray(
                    INPUT_TYPES,
                    spec.inputs().stream().map(input -> input.type().name()).toArray(String[]::new));
        });
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        columnOptions = columnOptions(
                content.getString(TARGET),
                List.of(content.getStringArray(EXCLUDED)),
                List.of(content.getStringArray(ALWAYS)),
                content.getBoolean(WHOLE_COLUMNS, false));
        width = content.getBoolean(ALL_RESULT_COLUMNS, false) ? ResultWidth.FULL : ResultWidth.FIRST_RELEASE;
        prediction = content.containsKey(PREDICTS) ? Optional.of(loadPrediction(content)) : Optional.empty();
    }

    private static PredictionSpec loadPrediction(ModelContentRO content) throws InvalidSettingsException {
        List<String> classes = List.of(content.getStringArray(CLASSES));
        String[] names = content.getStringArray(INPUTS);
        String[] types = content.getStringArray(INPUT_TYPES);
        return new PredictionSpec(
                content.getString(TARGET),
                PredictionKind.valueOf(content.getString(PREDICTS)),
                classes.stream().findFirst(),
                classes.stream().skip(1).findFirst(),
                IntStream.range(0, names.length)
                        .mapToObj(i -> new Column(names[i], ColumnType.valueOf(types[i])))
                        .toList());
    }
}
