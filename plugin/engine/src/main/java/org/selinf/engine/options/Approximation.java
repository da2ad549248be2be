package org.selinf.engine.options;

/** How the selection probability h(t) is computed. */
public enum Approximation {
    /** Expectation propagation for the lasso, quadrature for stepwise. */
    REFINED,
    /** The paper's barrier optimisation. */
    BARRIER
}
