package org.selinf.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.selinf.cli.RowPrinter.PredictedRow;
import org.selinf.cli.csv.NewRows;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.report.PredictionColumns;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;

/** A table and its predictions, which are made again on each pass so that no row is kept. */
record PredictedRows(SelectivePredictor predictor, NewRows table) {
    /** What a pass does with each row. */
    interface Action {
        void accept(PredictedRow row) throws IOException;
    }

    /** The names of the columns that a prediction adds. */
    List<String> keys() {
        return PredictionColumns.of(predictor.spec()).columns().stream()
                .map(ResultColumn::key)
                .toList();
    }

    PredictionSummary forEach(Monitor monitor, Action action) {
        SelectivePredictor.Scoring scoring = predictor.start(table.columns());
        PredictionColumns columns = PredictionColumns.of(predictor.spec());
        try (NewRows.Cursor cursor = table.open()) {
            for (long number = 1; cursor.next(); number++) {
                Prediction prediction = scoring.predict(cursor);
                action.accept(new PredictedRow(number, cursor.cells(), columns.cells(prediction)));
                monitor.progress(Phase.READING, cursor.fractionRead());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return scoring.finish();
    }
}
