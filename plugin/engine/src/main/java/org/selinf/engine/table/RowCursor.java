package org.selinf.engine.table;

import org.selinf.engine.run.InputException;

/**
 * One pass over a {@link RowSource}, on one thread. The engine asks only for cells of the columns it uses, so a source
 * that parses on demand does not stumble over an excluded column. Any method may throw an {@link InputException}.
 */
public interface RowCursor extends AutoCloseable {
    /** Moves to the next row, the first on the first call; false when there is none. */
    boolean next();

    /** The cell of a {@link ColumnType#NUMBER} column; NaN if it is missing. */
    double number(int column);

    /** The cell of a {@link ColumnType#TEXT} column; null if it is missing. */
    String text(int column);

    /** Where the current row is, as a user would look for it: "row 12", or "row 12 (line 14)". */
    String location();

    /** How much of the table has been read, from 0 to 1; NaN where that is not known. */
    default double fractionRead() {
        return Double.NaN;
    }

    @Override
    void close();
}
