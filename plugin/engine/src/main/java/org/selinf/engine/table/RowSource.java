package org.selinf.engine.table;

import java.util.List;
import org.selinf.engine.run.InputException;

/** A table that can be read again and again, with the same rows in the same order each time. */
public interface RowSource {
    List<Column> columns();

    /**
     * Starts a pass over the rows.
     *
     * @throws InputException if the table cannot be read
     */
    RowCursor open();
}
