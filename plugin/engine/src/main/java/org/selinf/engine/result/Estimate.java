package org.selinf.engine.result;

/**
 * One account of a coefficient, naive or selective.
 *
 * @param value the maximum likelihood estimate
 * @param holmPValue adjusted by Holm's method, across the variables reported
 * @param bhPValue adjusted by Benjamini and Hochberg's, likewise
 */
public record Estimate(
        double value, double stdError, double lower, double upper, double pValue, double holmPValue, double bhPValue) {
    /** Every figure NaN. */
    public static final Estimate MISSING =
            new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public boolean isMissing() {
        return Double.isNaN(value);
    }
}
