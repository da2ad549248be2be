package org.selinf.engine.options;

/** Where the covariance of the estimates and the scores comes from. */
public enum Covariance {
    /** The model's own: equal variances for a Gaussian response, binomial for a logistic one. */
    MODEL,
    /** The leverage-corrected (HC3) sandwich, for unequal variances. */
    SANDWICH,
    /** The pairs bootstrap, seeded. */
    BOOTSTRAP
}
