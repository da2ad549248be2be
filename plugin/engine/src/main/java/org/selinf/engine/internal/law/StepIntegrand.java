package org.selinf.engine.internal.law;

import java.util.Optional;

/**
 * The integrand of one stepwise step: the density that the winner's noisy score is m, times the chance that every
 * loser's lies within ±m. It is log-concave in m.
 *
 * @param scores the winner's first
 * @param slopes of the scores, by x
 * @param floor the threshold that the winner passed; a {@link Point} measures m from there
 */
record StepIntegrand(double[] scores, double[] slopes, double floor, Noise noise, Optional<Barrier> barrier) {
    /** Below this chance the table's absolute error would show, so the tails are computed in logs. */
    private static final double LEAST_TABULATED = 1e-3;

    private static final double RESCALE_BELOW = 1e-250;

    /** The log of the integrand at m, with its derivatives. */
    record Point(double m, double value, double byM, double byX) {}

    Point at(double excess) {
        double m = floor + excess;
        LogDerivatives near = new LogDerivatives();
        LogDerivatives far = new LogDerivatives();
        if (barrier.isPresent()) {
            noise.chernoff(m - scores[0], near);
            barrier.get().at(excess, far);
        } else {
            noise.logDensity(m - scores[0], near);
        }
        double value = near.value + far.value;
        double byM = near.slope + far.slope;
        double byX = -near.slope * slopes[0];
        double product = 1;
        TailTable table = noise.table();
        for (int l = 1; l < scores.length; l++) {
            double size = Math.abs(scores[l]);
            table.at(m - size, near);
            table.at(m + size, far);
            double chance = 1 - near.value - far.value;
            double inward;
            double outward;
            if (chance > LEAST_TABULATED) {
                double inverse = 1 / chance;
                inward = near.slope * inverse;
                outward = far.slope * inverse;
                product *= chance;
                if (product < RESCALE_BELOW) {
                    value += Math.log(product);
                    product = 1;
                }
            } else {
                noise.tail(size - m, 0, near);
                noise.tail(size + m, 0, far);
                double rest = Math.max(-Math.expm1(far.value - near.value), Double.MIN_NORMAL);
                inward = -near.slope / rest;
                outward = -far.slope * (1 - rest) / rest;
                value += near.value + Math.log(rest);
            }
            byM += inward + outward;
            byX += (outward - inward) * Math.copySign(1, scores[l]) * slopes[l];
        }
        return new Point(excess, value + Math.log(product), byM, byX);
    }

    /** Where the winner's density peaks, and has a corner if the noise is Laplace. */
    double corner() {
        return scores[0] - floor;
    }
}
