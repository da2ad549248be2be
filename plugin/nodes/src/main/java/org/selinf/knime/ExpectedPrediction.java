package org.selinf.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.table.Column;

/**
 * What a selection will predict, as far as its settings and the table's spec tell, so that the nodes after a Selective
 * Predictor can be set up before anything has run. The model's own spec replaces it. Its inputs are only the columns that
 * are needed whatever is selected.
 */
final class ExpectedPrediction {
    private ExpectedPrediction() {}

    static Optional<PredictionSpec> of(FamilyChoice family, SelectionOptions options, DataTableSpec spec) {
        TargetColumn target =
                TargetColumn.find(spec, options.response(), Optional.empty()).orElseThrow();
        List<Column> inputs = Columns.of(spec).stream()
                .filter(column -> isNeeded(column.name(), options))
                .toList();
        return switch (family.kind().orElseGet(target::expectedKind)) {
            case NUMBER -> withoutClasses(options, PredictionKind.NUMBER, inputs);
            case COUNTS -> withoutClasses(options, PredictionKind.COUNT, inputs);
            case TIMES -> withoutClasses(options, PredictionKind.HAZARD_RATIO, inputs);
            case CLASSES -> withClasses(options, target.classes(), inputs);
            case UNKNOWN -> Optional.empty();
        };
    }

    private static boolean isNeeded(String column, SelectionOptions options) {
        return Stream.of(options.always().stream(), options.exposure().stream(), options.offset().stream())
                .flatMap(Function.identity())
                .anyMatch(column::equals);
    }

    private static Optional<PredictionSpec> withoutClasses(
            SelectionOptions options, PredictionKind kind, List<Column> inputs) {
        return Optional.of(new PredictionSpec(options.response(), kind, Optional.empty(), Optional.empty(), inputs));
    }

    private static Optional<PredictionSpec> withClasses(
            SelectionOptions options, List<String> classes, List<Column> inputs) {
        int event = options.event().map(classes::indexOf).orElse(1);
        if (classes.size() != 2 || event < 0) {
            return Optional.empty();
        }
        return Optional.of(new PredictionSpec(
                options.response(),
                PredictionKind.PROBABILITY,
                Optional.of(classes.get(event)),
                Optional.of(classes.get(1 - event)),
                inputs));
    }
}
