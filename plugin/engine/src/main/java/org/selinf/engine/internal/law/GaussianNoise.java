package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Normal;

/** Standard normal noise. */
final class GaussianNoise extends Noise {
    static final GaussianNoise INSTANCE = new GaussianNoise();

    private static final double REACH = 8;
    private static final int PER_UNIT = 16;
    private static final double[] QUINTICS = quintics();

    /** Twice the log of a ratio of tails that no longer shows in a result. */
    private static final double NEGLIGIBLE = 44;

    private GaussianNoise() {
        super(REACH);
    }

    @Override
    double variance() {
        return 1;
    }

    @Override
    void logDensity(double x, LogDerivatives out) {
        out.set(Normal.logDensity(x), -x, 1);
    }

    @Override
    void density(double mean, double variance, LogDerivatives out) {
        double total = 1 + variance;
        out.set(Normal.logDensity(mean / Math.sqrt(total)) - 0.5 * Math.log(total), -mean / total, 1);
    }

    @Override
    void chernoff(double x, LogDerivatives out) {
        out.set(-0.5 * x * x, -x, 1);
    }

    @Override
    void tail(double x, double variance, LogDerivatives out) {
        double inverseSd = 1 / Math.sqrt(1 + variance);
        double z = x * inverseSd;
        if (z < -REACH) {
            out.set(0, 0, 0);
            return;
        }
        if (z < REACH) {
            interpolate(z, out);
        } else {
            exact(z, out);
        }
        double slope = out.slope * inverseSd;
        out.set(out.value, slope, -slope * z * inverseSd);
    }

    /** The log of the standard normal's upper tail, with its first and second derivatives. */
    private static void exact(double z, LogDerivatives out) {
        Truncation cut = Truncation.of(-z);
        out.set(cut.logMass() - (z > 0 ? 0.5 * z * z : 0), -cut.hazard(), cut.variance() - 1);
    }

    /** Quintics that match {@link #exact} at both ends of each cell. They are within 1e-11 of it, and far faster. */
    private static double[] quintics() {
        int cells = (int) (2 * REACH * PER_UNIT) + 1;
        double[] table = new double[6 * cells];
        LogDerivatives left = new LogDerivatives();
        LogDerivatives right = new LogDerivatives();
        for (int cell = 0; cell < cells; cell++) {
            exact((double) cell / PER_UNIT - REACH, left);
            exact((cell + 1.0) / PER_UNIT - REACH, right);
            double c1 = left.slope / PER_UNIT;
            double c2 = 0.5 * left.curvature / (PER_UNIT * PER_UNIT);
            double value = right.value - left.value - c1 - c2;
            double slope = right.slope / PER_UNIT - c1 - 2 * c2;
            double bend = 0.5 * right.curvature / (PER_UNIT * PER_UNIT) - c2;
            double[] quintic = {
                left.value,
                c1,
                c2,
                10 * value - 4 * slope + bend,
                7 * slope - 15 * value - 2 * bend,
                6 * value - 3 * slope + bend
            };
            System.arraycopy(quintic, 0, table, 6 * cell, 6);
        }
        return table;
    }

    private static void interpolate(double z, LogDerivatives out) {
        double position = (z + REACH) * PER_UNIT;
        int cell = (int) position;
        double f = position - cell;
        double value = QUINTICS[6 * cell + 5];
        double slope = 0;
        for (int power = 4; power >= 0; power--) {
            slope = slope * f + value;
            value = value * f + QUINTICS[6 * cell + power];
        }
        out.value = value;
        out.slope = slope * PER_UNIT;
    }

    @Override
    boolean isNegligible(double near, double far, double variance) {
        return far * far - (near > 0 ? near * near : 0) > NEGLIGIBLE * (1 + variance);
    }
}
