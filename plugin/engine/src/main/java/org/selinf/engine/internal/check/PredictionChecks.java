package org.selinf.engine.internal.check;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.selinf.engine.internal.support.Names;

/** Counts what went wrong in the rows of one table, and words it once. Not thread-safe. */
public final class PredictionChecks implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A value is far outside when it lies beyond the training range by this share of that range. */
    private static final double FAR = 0.5;

    private final LinkedHashMap<String, Long> causes = new LinkedHashMap<>();
    private final LinkedHashSet<String> farColumns = new LinkedHashSet<>();
    private final LinkedHashSet<String> imputedColumns = new LinkedHashSet<>();
    private long imputedRows;
    private long unpredicted;
    private long farRows;

    public static boolean isFarOutside(double value, double low, double high) {
        return Math.max(low - value, value - high) > FAR * (high - low);
    }

    public void missingCell(String column) {
        lost("with a missing cell in " + Names.quote(column));
    }

    public void unseenLevel(String column) {
        lost("with a value of " + Names.quote(column) + " that the model has not seen");
    }

    public void noFiniteEstimate() {
        lost("resting on a coefficient that has no finite estimate");
    }

    public void overflow() {
        lost("with values too extreme to compute with");
    }

    private void lost(String cause) {
        unpredicted++;
        causes.merge(cause, 1L, Long::sum);
    }

    /** One row, with the columns in which it is far outside the training range. */
    public void extrapolated(List<String> columns) {
        farRows += columns.isEmpty() ? 0 : 1;
        farColumns.addAll(columns);
    }

    /** One row, with the columns in which its cells were imputed. */
    public void imputed(List<String> columns) {
        imputedRows += columns.isEmpty() ? 0 : 1;
        imputedColumns.addAll(columns);
    }

    /** Adds the counts of later rows. */
    public void add(PredictionChecks later) {
        later.causes.forEach((cause, count) -> causes.merge(cause, count, Long::sum));
        unpredicted += later.unpredicted;
        imputedColumns.addAll(later.imputedColumns);
        imputedRows += later.imputedRows;
        farColumns.addAll(later.farColumns);
        farRows += later.farRows;
    }

    public long unpredicted() {
        return unpredicted;
    }

    public List<String> warnings(long rows) {
        List<String> warnings = new ArrayList<>();
        if (unpredicted > 0) {
            warnings.add("No prediction for " + Names.count(unpredicted, "row") + " of " + rows + ": "
                    + Names.join(causes.entrySet().stream()
                            .map(cause -> cause.getValue() + " " + cause.getKey())
                            .toList())
                    + ". Fill in or recode those cells, or select again on a table that has such rows.");
        }
        if (imputedRows > 0) {
            warnings.add("Imputed missing cells of " + Names.list(imputedColumns) + " in "
                    + Names.count(imputedRows, "row")
                    + " of " + rows + ", as the selection did. The intervals do not allow for what is unknown there; "
                    + "fill in those cells if you can.");
        }
        if (farRows > 0) {
            warnings.add(Names.count(farRows, "row") + " of " + rows + (farRows == 1 ? " lies" : " lie")
                    + " far outside the training range of " + Names.list(farColumns)
                    + ". The intervals take the model to hold out there too; check those cells and their units.");
        }
        return warnings;
    }
}
