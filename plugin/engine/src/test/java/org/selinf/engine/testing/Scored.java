package org.selinf.engine.testing;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** The predictions for every row of a table. */
public record Scored(List<Prediction> rows, PredictionSummary summary) {
    public static final double LEVEL = 0.9;

    public static Scored of(SelectionModel model, RowSource table) {
        SelectivePredictor.Scoring scoring =
                SelectivePredictor.of(model, LEVEL, Analyses.ONE_THREAD).start(table.columns());
        List<Prediction> rows = new ArrayList<>();
        try (RowCursor cursor = table.open()) {
            while (cursor.next()) {
                rows.add(scoring.predict(cursor));
            }
        }
        return new Scored(rows, scoring.finish());
    }

    public double[] values() {
        return rows.stream().mapToDouble(Prediction::value).toArray();
    }

    public FitCheck fit() {
        return summary.fit().orElseThrow();
    }
}
