package org.selinf.cli;

import java.util.ArrayList;
import java.util.List;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.RowCursor;

/** Reads the noise to replay: a column for each predictor and a row for each step. */
final class PerturbationFile {
    private PerturbationFile() {}

    static Perturbation read(CsvFile file) {
        List<String> names = file.names();
        List<double[]> rows = new ArrayList<>();
        try (RowCursor cursor = file.table(List.of(), List.of()).open()) {
            while (cursor.next()) {
                if (rows.size() == Limits.SELECTED) {
                    throw new InputException("The perturbation has more than " + Limits.SELECTED
                            + " rows; it needs one for the lasso or screening, and one for each step of stepwise.");
                }
                double[] row = new double[names.size()];
                for (int column = 0; column < row.length; column++) {
                    row[column] = cursor.number(column);
                }
                rows.add(row);
            }
        }
        return new Perturbation(names, rows.toArray(double[][]::new));
    }
}
