package org.selinf.engine.internal.law;

import org.selinf.engine.options.Randomizer;

/**
 * A symmetric, log-concave randomizer of scale 1. Where a method averages a function over N(mean, variance), the
 * curvature it returns is the site precision: that of the Gaussian factor which gives the product the same variance.
 */
abstract class Noise {
    /** Beyond this the upper tail is below 1e-14. */
    private final double reach;

    private volatile TailTable table;

    Noise(double reach) {
        this.reach = reach;
    }

    static Noise of(Randomizer randomizer) {
        return switch (randomizer) {
            case GAUSSIAN -> GaussianNoise.INSTANCE;
            case LAPLACE -> ExponentialNoise.LAPLACE;
            case LOGISTIC -> ExponentialNoise.LOGISTIC;
        };
    }

    abstract double variance();

    /** The log density and its slope. */
    abstract void logDensity(double x, LogDerivatives out);

    /** The density averaged over N(mean, variance), for a positive variance. */
    abstract void density(double mean, double variance, LogDerivatives out);

    /** Minus the conjugate of the cumulant function: the Chernoff stand-in for the log density. */
    abstract void chernoff(double x, LogDerivatives out);

    /**
     * The upper tail S of the noise plus an independent N(0, variance), which may be 0: log S, S′/S, and S″/S as the
     * curvature.
     */
    abstract void tail(double x, double variance, LogDerivatives out);

    /** Whether the tail beyond {@code far} is nothing beside the one beyond {@code near}. */
    abstract boolean isNegligible(double near, double far, double variance);

    /** The chance that |y + noise| &lt; halfWidth, averaged over y ~ N(mean, variance). The variance may be 0. */
    final void cube(double mean, double variance, double halfWidth, LogDerivatives out) {
        double near = Math.abs(mean) - halfWidth;
        double far = Math.abs(mean) + halfWidth;
        tail(near, variance, out);
        double value = out.value;
        double first = out.slope;
        double second = out.curvature;
        if (!isNegligible(near, far, variance)) {
            tail(far, variance, out);
            double gap = out.value - value;
            double ratio = Math.exp(gap);
            double rest = ratio < 0.5 ? 1 - ratio : -Math.expm1(gap);
            value += Math.log(rest);
            first = (first - ratio * out.slope) / rest;
            second = (second - ratio * out.curvature) / rest;
        }
        double bend = Math.max(0, first * first - second);
        out.set(value, mean < 0 ? -first : first, bend / Math.max(1 - variance * bend, Double.MIN_NORMAL));
    }

    /** The upper tail, tabulated on first use. */
    final TailTable table() {
        if (table == null) {
            table = new TailTable(this, reach);
        }
        return table;
    }
}
