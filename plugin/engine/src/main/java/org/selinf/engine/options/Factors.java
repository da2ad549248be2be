package org.selinf.engine.options;

/** How a text column enters a model. */
public enum Factors {
    /** Every level but the first in sorted order is a predictor of its own. */
    LEVELS,
    /** Every level is a candidate, and a column with a selected level is reported whole, against a reference level. */
    WHOLE
}
