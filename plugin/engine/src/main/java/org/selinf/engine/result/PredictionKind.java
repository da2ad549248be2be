package org.selinf.engine.result;

/** What a model predicts. */
public enum PredictionKind {
    /** The mean of a number, and an interval for a new observation. */
    NUMBER,
    /** The probability of the event class, and the likelier class. */
    PROBABILITY,
    /** The expected count at the row's exposure. */
    COUNT,
    /** The hazard ratio against the average row. */
    HAZARD_RATIO
}
