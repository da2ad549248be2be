package org.selinf.engine.internal.covariance;

import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A refit with what its covariance needs.
 *
 * @param curvature at the refit
 * @param rows at the refit
 * @param dispersion φ in Cov(scores) = φXᵀWX: σ² or 1
 */
public record RefitBasis(
        Loss loss, Refit refit, Loss.Curvature curvature, BlockFunction<Loss.Rows> rows, double dispersion) {
    /** A row whose leverage is this close to 1 is fitted exactly, so its residual says nothing of its variance. */
    public static final double EXACTLY_FITTED = 1e-6;

    public static RefitBasis of(Loss loss, Refit refit, double dispersion, Work work) {
        return new RefitBasis(loss, refit, loss.curvature(refit.fit(), work), loss.rows(refit.fit(), work), dispersion);
    }

    public Design design() {
        return loss.data().design();
    }

    public int[] set() {
        return refit.fit().set();
    }

    int size() {
        return set().length;
    }

    /** XᵀWX<sub>set</sub> times a vector. */
    double[] crossTimes(double[] vector) {
        return Vectors.combine(curvature.cross(), vector, design().size());
    }

    RowInfluence influence() {
        return new RowInfluence(rows, refit.inverse(), dispersion);
    }

    /** W·xᵀH⁻¹x for each row, given H⁻¹x. */
    public static double[] leverage(Loss.Rows rows, double[][] influence) {
        double[] sum = new double[rows.weights().length];
        for (int m = 0; m < influence.length; m++) {
            Vectors.add(sum, 1, Vectors.product(influence[m], rows.x()[m]));
        }
        return Vectors.product(sum, rows.weights());
    }
}
