package org.selinf.engine.report;

/** What the cells of a {@link ResultColumn} hold. Any cell may be missing. */
public enum CellType {
    /** Read with {@link ResultTable#text}. */
    TEXT,
    /** A finite double, read with {@link ResultTable#number}. */
    NUMBER,
    /** Read with {@link ResultTable#intValue}. */
    INT,
    /** Read with {@link ResultTable#longValue}. */
    LONG
}
