package org.selinf.engine.options;

/** The kind of response. */
public enum Family {
    /** A number, fitted by least squares. */
    GAUSSIAN,
    /** Two classes, fitted by logistic regression. */
    LOGISTIC
}
