package org.selinf.engine.internal.data;

import org.selinf.engine.internal.support.Vectors;

/**
 * Consecutive rows of the design.
 *
 * @param index the block's position in a pass
 * @param x a column to an array
 * @param y the observed response
 */
public record Block(int index, double[][] x, double[] y) {
    public int rows() {
        return y.length;
    }

    /** The linear predictor of these rows. */
    public double[] predict(int[] set, double[] coefficients) {
        return Vectors.combine(Vectors.pick(x, set), coefficients, rows());
    }
}
