package org.selinf.engine.internal.data;

import java.io.Serializable;
import org.selinf.engine.internal.support.Names;

/**
 * A cell that cannot be used.
 *
 * @param row in the source, from 0
 * @param problem what the column has there
 * @param rest of the message, after the row
 */
record CellFault(long row, int column, String problem, String rest) implements Serializable {
    /** Whichever is first in the rows, and then in the columns. Either may be null. */
    static CellFault first(CellFault a, CellFault b) {
        return a == null || b != null && (b.row < a.row || b.row == a.row && b.column < a.column) ? b : a;
    }

    CellFault after(long rows) {
        return new CellFault(row + rows, column, problem, rest);
    }

    String message(String name, String location) {
        return "Column " + Names.quote(name) + " has " + problem + " in " + location + rest;
    }
}
