package org.selinf.engine.options;

/** The kind of response. */
public enum Family {
    /** A number, fitted by least squares. */
    GAUSSIAN,
    /** Two classes, fitted by logistic regression. */
    LOGISTIC,
    /** Counts, fitted by Poisson regression. */
    POISSON,
    /** Times to an event or to censoring, fitted by Cox regression with Efron's rule for ties. */
    COX
}
