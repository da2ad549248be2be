package org.selinf.engine.run;

/** The sizes past which input is refused or left out. */
public final class Limits {
    /** The most columns in a table, and the most predictors once text has become indicators. */
    public static final int COLUMNS = 200_000;

    /** A text predictor with more levels than this is left out. */
    public static final int LEVELS = 100;

    /** The most characters in a cell or a column name. */
    public static final int CELL_LENGTH = 10_000;

    /** The most variables in a selected or reported model. */
    public static final int SELECTED = 1_000;

    /** The most bytes in a selection model, uncompressed. */
    public static final long MODEL_BYTES = 2L << 30;

    /** The most draws of the noise behind the selection frequencies. */
    public static final int STABILITY_DRAWS = 10_000;

    private Limits() {}
}
