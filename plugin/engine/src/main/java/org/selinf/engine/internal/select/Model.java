package org.selinf.engine.internal.select;

import java.util.List;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.result.SelectionSummary;

/**
 * All that inference needs, and no rows.
 *
 * @param columns the table columns that were read
 * @param predictors the names of the design's columns, intercept first
 * @param weight the sum of the rows' weights
 * @param codings of the model's own columns and of every text column; empty in a model of format version 1
 */
public record Model(
        SelectionSummary summary,
        List<String> columns,
        List<String> predictors,
        double weight,
        List<ColumnCoding> codings,
        Event event,
        Targets targets) {

    /** The sign with which a target was chosen; 0 if it was not, and for a level that is reported with its whole column. */
    public int sign(Target target) {
        int position = Vectors.indexOf(event.chosen(), target.column());
        return position < 0 || target.predictor().isGrouped() ? 0 : event.signs()[position];
    }
    /** The summary less the warnings about these targets, to go with other targets or simulated ones. */
    public SelectionSummary summaryWithoutTargets() {
        return new SelectionSummary(
                summary.options(),
                summary.data(),
                summary.tuning(),
                summary.variables(),
                summary.intercept(),
                summary.warnings().stream()
                        .filter(warning -> !targets.warnings().contains(warning))
                        .toList(),
                summary.stability(),
                summary.note());
    }
}
