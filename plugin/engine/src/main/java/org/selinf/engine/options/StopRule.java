package org.selinf.engine.options;

/** When stepwise stops: at the first step in which no noisy score passes the rule's threshold. */
public enum StopRule {
    /** √2 standard errors. */
    AIC,
    /** √(log n) standard errors, where n is the number of rows, or of events for survival times. */
    BIC
}
