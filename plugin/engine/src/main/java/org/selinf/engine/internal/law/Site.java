package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Vectors;

/**
 * One factor of the lasso's integrand, a log-concave function of y = row · w + slope · x + offset, where w is the
 * distance of the variables of integration from their observed values.
 *
 * @param width λ for a cube, the upper bound for a slab, and otherwise unused
 */
record Site(Kind kind, double[] row, double slope, double offset, double width) {
    Site(Kind kind, double[] row, double slope, double offset) {
        this(kind, row, slope, offset, 0);
    }
    /** Which function it is. */
    enum Kind {
        /** A chosen coefficient keeps its sign: y &gt; 0. */
        SIGN,
        /** The density of a chosen column's ω. */
        DENSITY,
        /** The chance that a column stays out: |y + ω| &lt; λ. */
        CUBE,
        /** A face of a polyhedron holds: 0 &lt; y &lt; width. */
        SLAB
    }

    double argument(double[] w, double x) {
        return Vectors.dot(row, w) + slope * x + offset;
    }
}
