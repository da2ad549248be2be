package org.selinf.engine.internal.law;

/**
 * The quadratic that stands in for the log of a {@link Site}: level + slope · d − precision · d²/2 at d = y − centre.
 *
 * @param cavity the variance of y under all other factors, over which the site was averaged; 0 for a Taylor expansion
 */
record GaussianTerm(double centre, double level, double slope, double precision, double cavity) {
    static final GaussianTerm FLAT = new GaussianTerm(0, 0, 0, 0, 0);

    static final GaussianTerm STANDARD_NORMAL = new GaussianTerm(0, 0, 0, 1, 0);

    double valueAt(double y) {
        double d = y - centre;
        return level + d * (slope - 0.5 * precision * d);
    }

    double slopeAt(double y) {
        return slope - precision * (y - centre);
    }
}
