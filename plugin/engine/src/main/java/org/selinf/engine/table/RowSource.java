package org.selinf.engine.table;

import java.util.List;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;

/**
 * A table that can be read again and again, with the same rows in the same order each time. The default methods are there
 * for a source that has a faster way.
 */
public interface RowSource {
    List<Column> columns();

    /**
     * Starts a pass over the rows.
     *
     * @throws InputException if the table cannot be read
     */
    RowCursor open();

    /** Starts a pass that asks only for the columns at these positions, which ascend. They keep their positions. */
    default RowCursor open(int[] columns) {
        return open();
    }

    /** As {@link #open(int[])}, for numeric and text columns in bulk. The source may use the execution's threads. */
    default BatchCursor batches(int[] columns, Execution execution) {
        return BatchCursor.over(open(columns), columns(), columns);
    }

    /** The {@link RowCursor#location} of a row, counted from 0. Only messages ask. */
    default String locate(long row, Execution execution) {
        try (RowCursor cursor = open(new int[0])) {
            for (long at = 0; cursor.next(); at++) {
                execution.checkCancelled();
                if (at == row) {
                    return cursor.location();
                }
            }
        }
        return "row " + (row + 1);
    }
}
