package org.selinf.engine.options;

/** What to do about a missing cell in a column that the analysis uses. */
public enum MissingValues {
    /** Stop, naming the column and the row. */
    FAIL,
    /** Leave the row out, and count such rows. */
    DROP,
    /**
     * Give a numeric predictor its column's mean, with the indicator {@code column=(missing)} as a further candidate, and a
     * text predictor the level {@code (missing)}. A row without a target, weight or other role is left out and counted.
     */
    IMPUTE
}
