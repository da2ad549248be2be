package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Normal;

/**
 * A normal N(z, 1) given that it is positive.
 *
 * @param logMass log Φ(z), plus z²/2 where z is negative, so that it neither underflows nor swamps its neighbours
 * @param hazard φ(z)/Φ(z), the distance from z to the mean
 */
record Truncation(double logMass, double hazard, double mean, double variance) {
    private static final double FAR = 12;
    private static final int FRACTION_DEPTH = 14;

    static Truncation of(double z) {
        if (z < -FAR) {
            // The continued fraction of the Mills ratio gives the mean and the variance without cancellation.
            double second = 0;
            for (int n = FRACTION_DEPTH; n >= 2; n--) {
                second = n / (second - z);
            }
            double mean = 1 / (second - z);
            return new Truncation(-Math.log(mean - z) - Normal.LOG_SQRT_2PI, mean - z, mean, mean * (second - mean));
        }
        double logMass;
        double hazard;
        if (z < 0) {
            hazard = 1 / Normal.mills(-z);
            logMass = -Math.log(hazard) - Normal.LOG_SQRT_2PI;
        } else {
            double density = Normal.density(z);
            double beyond = density * Normal.mills(z);
            hazard = density / (1 - beyond);
            logMass = Math.log1p(-beyond);
        }
        return new Truncation(logMass, hazard, z + hazard, 1 - hazard * (z + hazard));
    }

    /** The constraint y &gt; 0 averaged over y ~ N(mean, variance), with the site precision as the curvature. */
    static void positive(double mean, double variance, Local out) {
        double sd = Math.sqrt(variance);
        double z = mean / sd;
        Truncation cut = of(z);
        out.set(
                cut.logMass - (z < 0 ? 0.5 * z * z : 0),
                cut.hazard / sd,
                cut.hazard * cut.mean / (cut.variance * variance));
    }
}
