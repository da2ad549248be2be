package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Vectors;

/**
 * One factor of the lasso's integrand, a log-concave function of y = row · w + slope · x + offset, where w is the
 * distance of the optimisation variables o from their observed values.
 */
record Site(Kind kind, double[] row, double slope, double offset) {
    /** Which function it is. */
    enum Kind {
        /** A chosen coefficient keeps its sign: y &gt; 0. */
        SIGN,
        /** The density of a chosen column's ω. */
        DENSITY,
        /** The chance that a column stays out: |y + ω| &lt; λ. */
        CUBE
    }

    double argument(double[] w, double x) {
        return Vectors.dot(row, w) + slope * x + offset;
    }
}
