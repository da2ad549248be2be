package org.selinf.engine.options;

/** What a coverage check simulates responses from. */
public enum Truth {
    /** No predictor has an effect. */
    NULL,
    /** The model selected and refitted on the real response is true. */
    FITTED
}
