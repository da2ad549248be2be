package org.selinf.engine.internal.covariance;

import java.io.Serializable;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * What a pass over the rows needs of a refit.
 *
 * @param inverse H⁻¹ = (XᵀWX)⁻¹ on the refit's set
 * @param dispersion φ in Cov(scores) = φXᵀWX
 */
record RowInfluence(BlockFunction<Loss.Rows> rows, double[][] inverse, double dispersion) implements Serializable {
    /** H⁻¹ times each row's vector, given and returned with an array for each coefficient. */
    double[][] solveRows(double[][] vectors, Work work) {
        double[][] solved = new double[inverse.length][];
        for (int m = 0; m < solved.length; m++) {
            work.check();
            solved[m] = Vectors.combine(vectors, inverse[m], vectors[0].length);
        }
        return solved;
    }
}
