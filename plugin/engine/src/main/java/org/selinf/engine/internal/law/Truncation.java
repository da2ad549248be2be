package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Quadrature;

/**
 * A normal N(z, 1) given that it is positive: its mean is z + λ and its variance 1 − λ(z + λ), for λ = φ(z)/Φ(z) (Johnson,
 * Kotz and Balakrishnan 1994, §13.10).
 *
 * @param logMass log Φ(z), plus z²/2 where z is negative, so that it neither underflows nor swamps its neighbours
 * @param hazard φ(z)/Φ(z), the distance from z to the mean
 */
record Truncation(double logMass, double hazard, double mean, double variance) {
    private static final double FAR = 12;
    private static final int FRACTION_DEPTH = 14;

    /** Twice the log of a ratio of tails that no longer shows. */
    private static final double NEGLIGIBLE = 70;

    /** A slab over which the log density changes by less than this is integrated directly; subtraction would cancel. */
    private static final double THIN = 3;

    /** Made on first use, since few analyses meet a thin slab. */
    private static final class Thin {
        static final Quadrature RULE = Quadrature.gaussLegendre(10);
    }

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
    static void positive(double mean, double variance, LogDerivatives out) {
        double sd = Math.sqrt(variance);
        double z = mean / sd;
        Truncation cut = of(z);
        out.set(
                cut.logMass - (z < 0 ? 0.5 * z * z : 0),
                cut.hazard / sd,
                cut.hazard * cut.mean / (cut.variance * variance));
    }

    /** Likewise for 0 &lt; y &lt; width. */
    static void between(double mean, double variance, double width, LogDerivatives out) {
        if (mean > width / 2) {
            between(width - mean, variance, width, out);
            out.slope = -out.slope;
            return;
        }
        double sd = Math.sqrt(variance);
        double z = mean / sd;
        double span = width / sd;
        double fall = z < 0 ? span * (span - 2 * z) : (span - z) * (span - z);
        if (fall > NEGLIGIBLE) {
            positive(mean, variance, out);
            return;
        }
        Truncation cut = span * (span + Math.abs(z)) < THIN ? thin(z, span) : difference(z, span, fall);
        out.set(cut.logMass - (z < 0 ? 0.5 * z * z : 0), cut.hazard / sd, Math.max(0, 1 / cut.variance - 1) / variance);
    }

    /** The half line beyond 0, less the one beyond the span. */
    private static Truncation difference(double z, double span, double fall) {
        Truncation near = of(z);
        Truncation far = of(z - span);
        double ratio = Math.exp(far.logMass - near.logMass - 0.5 * fall);
        double gap = span + far.mean - near.mean;
        double shift = -ratio * gap / (1 - ratio);
        double variance = (near.variance - ratio * (far.variance + gap * gap)) / (1 - ratio) - shift * shift;
        return new Truncation(near.logMass + Math.log1p(-ratio), near.hazard + shift, near.mean + shift, variance);
    }

    private static Truncation thin(double z, double span) {
        Quadrature rule = Thin.RULE;
        double mass = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < rule.nodes().length; i++) {
            double y = span * rule.nodes()[i];
            double weight = span * rule.weights()[i] * Math.exp(y * (z - 0.5 * y));
            mass += weight;
            first += weight * y;
            second += weight * y * y;
        }
        double mean = first / mass;
        return new Truncation(
                Math.log(mass) - Normal.LOG_SQRT_2PI - (z < 0 ? 0 : 0.5 * z * z),
                mean - z,
                mean,
                second / mass - mean * mean);
    }
}
