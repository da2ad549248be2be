package org.selinf.engine.options;

/** The alternative hypothesis of the p-values. Intervals are two-sided whichever it is. */
public enum Alternative {
    TWO_SIDED,
    /** The coefficient is above the null value. */
    GREATER,
    /** The coefficient is below the null value. */
    LESS
}
