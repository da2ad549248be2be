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
        SelectionSummary summary, List<String> columns, List<String> predictors, Event event, Targets targets) {}
