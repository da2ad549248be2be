package org.selinf.engine.options;

/** The distribution of the noise ω that is added to each score. */
public enum Randomizer {
    GAUSSIAN(1),
    LAPLACE(Math.sqrt(2)),
    LOGISTIC(Math.PI / Math.sqrt(3));

    private final double standardDeviation;

    Randomizer(double standardDeviation) {
        this.standardDeviation = standardDeviation;
    }

    /** The standard deviation when the scale parameter is 1. */
    public double standardDeviation() {
        return standardDeviation;
    }
}
