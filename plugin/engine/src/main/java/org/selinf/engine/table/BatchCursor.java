package org.selinf.engine.table;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.run.InputException;

/** One pass over some columns of a {@link RowSource}, many rows at a time. It is called from one thread at a time. */
public interface BatchCursor extends AutoCloseable {
    /**
     * Reads through a cursor, and closes it.
     *
     * @param table all the columns of the cursor's table
     * @param columns the positions of those to read, ascending
     */
    static BatchCursor over(RowCursor cursor, List<Column> table, int[] columns) {
        return new CursorBatches(cursor, table, columns);
    }

    /**
     * The next rows, at least one; empty after the last. A later call may overwrite their arrays.
     *
     * @throws InputException for the first fault in the order of the rows
     */
    Optional<RowBatch> next();

    /** How much of the table has been read, from 0 to 1; NaN where that is not known. */
    double fractionRead();

    @Override
    void close();
}
