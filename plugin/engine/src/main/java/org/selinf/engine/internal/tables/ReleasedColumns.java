package org.selinf.engine.internal.tables;

import java.util.List;
import java.util.Map;
import org.selinf.engine.report.ResultColumn;

/** The columns of release 1.0.0, for saved workflows that must get the tables they were built on. */
public final class ReleasedColumns {
    /** By the whole list of each table that has grown since. */
    private static final Map<List<ResultColumn>, Integer> COUNTS = Map.of(
            Field.columns(VariableFields.PIVOT), 21,
            Field.columns(VariableFields.MLE), 8,
            Field.columns(VariableFields.INFERENCE), 23,
            Field.columns(SelectionFields.VARIABLES), 6,
            Field.columns(SelectionFields.RUN), 22);

    private ReleasedColumns() {}

    /** Later columns always follow them, so they are the first of the list. */
    public static List<ResultColumn> of(List<ResultColumn> columns) {
        return columns.subList(0, COUNTS.getOrDefault(columns, columns.size()));
    }
}
