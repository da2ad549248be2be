package org.selinf.engine.internal.law;

/** A noise's upper tail and density by cubic interpolation, to an absolute error near 1e-10 and 1e-7, at a few ns each. */
final class TailTable {
    private static final int PER_UNIT = 64;

    private final double reach;

    /** Four coefficients for each cell of the grid on [−reach, reach]. */
    private final double[] cubics;

    TailTable(Noise noise, double reach) {
        this.reach = reach;
        int cells = (int) (2 * reach * PER_UNIT);
        cubics = new double[4 * (cells + 1)];
        LogDerivatives point = new LogDerivatives();
        for (int i = cells; i >= 0; i--) {
            noise.tail((double) i / PER_UNIT - reach, 0, point);
            double value = Math.exp(point.value);
            double slope = value * point.slope / PER_UNIT;
            cubics[4 * i] = value;
            cubics[4 * i + 1] = slope;
            if (i < cells) {
                double rise = cubics[4 * i + 4] - value;
                double nextSlope = cubics[4 * i + 5];
                cubics[4 * i + 2] = 3 * rise - 2 * slope - nextSlope;
                cubics[4 * i + 3] = slope + nextSlope - 2 * rise;
            }
        }
    }

    /** P(noise &gt; x) as the value, not its log, and the density as the slope. */
    void at(double x, LogDerivatives out) {
        if (!(Math.abs(x) < reach)) {
            out.value = x > 0 ? 0 : 1;
            out.slope = 0;
            return;
        }
        double position = (x + reach) * PER_UNIT;
        int cell = (int) position;
        double f = position - cell;
        double c1 = cubics[4 * cell + 1];
        double c2 = cubics[4 * cell + 2];
        double c3 = cubics[4 * cell + 3];
        out.value = cubics[4 * cell] + f * (c1 + f * (c2 + f * c3));
        out.slope = -PER_UNIT * (c1 + f * (2 * c2 + 3 * f * c3));
    }
}
