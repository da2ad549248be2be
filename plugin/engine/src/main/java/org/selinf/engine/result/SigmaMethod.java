package org.selinf.engine.result;

/** Where the noise level s came from. */
public enum SigmaMethod {
    GIVEN("given"),
    FULL_LEAST_SQUARES("least squares on all predictors"),
    SCALED_LASSO("scaled lasso, then refit"),
    /** √(ȳ(1 − ȳ)), for a two-class response. */
    BINOMIAL("from the event rate"),
    /** √ȳ, for counts. */
    POISSON("from the mean count"),
    /** √(events/rows), for survival times. */
    SURVIVAL("from the share of events");

    private final String label;

    SigmaMethod(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
