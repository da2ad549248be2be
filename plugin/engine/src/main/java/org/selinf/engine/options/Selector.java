package org.selinf.engine.options;

/** How variables are chosen. */
public enum Selector {
    /** The randomized lasso. */
    LASSO,
    /** Randomized forward stepwise, for a set number of steps. */
    STEPWISE,
    /** Randomized marginal screening: every predictor whose own score passes a threshold. */
    SCREENING
}
