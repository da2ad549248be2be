package org.selinf.engine.options;

import java.util.Objects;

/** The settings of a coverage check, beside those of the selection and the inference that it repeats. */
public final class CoverageOptions {
    private static final int MOST_REPLICATIONS = 1_000_000;

    private final Truth truth;
    private final int replications;

    private CoverageOptions(Truth truth, int replications) {
        Checks.require(
                replications >= 1 && replications <= MOST_REPLICATIONS,
                "The number of replications must be from 1 to " + MOST_REPLICATIONS,
                replications);
        this.truth = Objects.requireNonNull(truth);
        this.replications = replications;
    }

    /** No effects, 500 replications. */
    public static CoverageOptions withDefaults() {
        return new CoverageOptions(Truth.NULL, 500);
    }

    public CoverageOptions withTruth(Truth value) {
        return new CoverageOptions(value, replications);
    }

    public CoverageOptions withReplications(int value) {
        return new CoverageOptions(truth, value);
    }

    public Truth truth() {
        return truth;
    }

    public int replications() {
        return replications;
    }
}
