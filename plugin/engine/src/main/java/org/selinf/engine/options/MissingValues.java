package org.selinf.engine.options;

/** What to do about a missing cell in a column that the analysis uses. */
public enum MissingValues {
    /** Stop, naming the column and the row. */
    FAIL,
    /** Leave the row out, and count such rows. */
    DROP
}
