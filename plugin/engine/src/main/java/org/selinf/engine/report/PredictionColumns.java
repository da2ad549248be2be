package org.selinf.engine.report;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.tables.Field;
import org.selinf.engine.internal.tables.PredictionFields;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;

/** The columns that a model adds to each row of a table, and their cells. Immutable. */
public final class PredictionColumns {
    private final PredictionSpec spec;
    private final List<Field<Prediction>> fields;

    private PredictionColumns(PredictionSpec spec, boolean bothClasses) {
        this.spec = spec;
        this.fields = PredictionFields.of(spec, bothClasses);
    }

    public static PredictionColumns of(PredictionSpec spec) {
        return new PredictionColumns(spec, false);
    }

    /**
     * For a model that has not been fitted yet.
     *
     * @throws IllegalArgumentException if a probability's event is not named
     */
    public static PredictionColumns of(
            String target, PredictionKind kind, Optional<String> event, Optional<String> nonEvent) {
        return of(new PredictionSpec(target, kind, event, nonEvent, List.of()));
    }

    /**
     * With the other class's probability after the event's, as KNIME's predictors give it. Other kinds of prediction
     * keep their columns.
     *
     * @throws IllegalArgumentException if the other class is not named
     */
    public PredictionColumns withBothClasses() {
        return new PredictionColumns(spec, true);
    }

    /** Their names may be taken in the user's table already; the caller makes them unique. */
    public List<ResultColumn> columns() {
        return Field.columns(fields);
    }

    /** A table of one row. */
    public ResultTable cells(Prediction prediction) {
        return cells(List.of(prediction));
    }

    /** A row for each prediction, in order. */
    public ResultTable cells(List<Prediction> predictions) {
        return new ResultTable(fields, predictions);
    }
}
