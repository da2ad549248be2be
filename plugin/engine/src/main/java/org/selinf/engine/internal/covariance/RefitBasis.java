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
 * @param isNarrow whether the selection depends on the scores of the refit's own columns alone, so that no other is followed
 * @param followed the curvature at the refit, for the columns that are followed
 * @param rows at the refit
 * @param dispersion φ in Cov(scores) = φXᵀWX: σ² or 1
 */
public record RefitBasis(
        Loss loss,
        Refit refit,
        boolean isNarrow,
        Loss.Curvature followed,
        BlockFunction<Loss.Rows> rows,
        double dispersion) {
    /** A row whose leverage is this close to 1 is fitted exactly, so its residual says nothing of its variance. */
    public static final double EXACTLY_FITTED = 1e-6;

    /** Follows every column of the design. */
    public static RefitBasis of(Loss loss, Refit refit, double dispersion, Work work) {
        return new RefitBasis(
                loss, refit, false, loss.curvature(refit.fit(), work), loss.rows(refit.fit(), work), dispersion);
    }

    /** Follows the refit's own columns, in its order. */
    public static RefitBasis narrow(Loss loss, Refit refit, double dispersion, Work work) {
        Loss.Curvature own = Loss.Curvature.own(refit.hessian());
        return new RefitBasis(loss, refit, true, own, loss.rows(refit.fit(), work), dispersion);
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
        return Vectors.combine(followed.cross(), vector, followed.diagonal().length);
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
