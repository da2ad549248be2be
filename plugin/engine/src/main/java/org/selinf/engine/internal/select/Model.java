package org.selinf.engine.internal.select;

import java.util.List;
import org.selinf.engine.result.SelectionSummary;

/**
 * All that inference needs, and no rows.
 *
 * @param columns the table columns that were read
 * @param predictors the names of the design's columns, intercept first
 */
public record Model(
        SelectionSummary summary, List<String> columns, List<String> predictors, Event event, Targets targets) {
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
                        .toList());
    }
}
