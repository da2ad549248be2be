package org.selinf.engine.table;

/** What the cells of a column hold. */
public enum ColumnType {
    /** Read with {@link RowCursor#number}. */
    NUMBER,
    /** Categories, booleans among them; read with {@link RowCursor#text}. */
    TEXT,
    /** No value in any row. Never read; as a predictor it is left out with a warning. */
    EMPTY,
    /** Dates, lists and anything else. Never read; as a predictor it is left out with a warning. */
    OTHER
}
