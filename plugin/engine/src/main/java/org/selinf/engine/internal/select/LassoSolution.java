package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Where the randomized lasso ended.
 *
 * @param fit on the fixed columns, then the chosen ones in their order
 * @param scores of every column at that fit, without ω
 */
public record LassoSolution(Fit fit, double[] scores, Penalty penalty) {
    /** A rare indicator whose few rows have many events passes this ratio of curvatures. */
    private static final double FAR_STEEPER = 1.5;

    int[] chosen() {
        return Arrays.copyOfRange(fit.set(), penalty.fixed(), fit.set().length);
    }

    int[] signs() {
        return IntStream.range(penalty.fixed(), fit.set().length)
                .map(m -> Problem.sign(fit.coefficients()[m]))
                .toArray();
    }

    /**
     * XᵀWX for some columns, to linearise the scores with. W is the refit's, unless that is infinite, lacks a
     * column, or is far steeper than this solution, around which the selection has its mass.
     *
     * @param curvatures the diagonal of XᵀWX at this solution, for the chosen columns
     */
    double[][] slopes(int[] columns, double[] curvatures, RefitBasis basis, Work work) {
        Refit refit = basis.refit();
        int[] chosen = chosen();
        boolean regular = !refit.isSeparated()
                && Arrays.stream(chosen)
                        .allMatch(j ->
                                basis.design().predictors().get(j).isGrouped() || Vectors.indexOf(basis.set(), j) >= 0)
                && Arrays.stream(chosen).allMatch(j -> basis.curvature().diagonal()[j] < FAR_STEEPER * curvatures[j]);
        if (regular && Arrays.equals(columns, basis.set())) {
            return basis.curvature().cross();
        }
        Fit at = regular ? refit.fit() : fit;
        return Arrays.copyOf(
                basis.loss()
                        .curvature(at.on(Vectors.union(columns, at.set())), work)
                        .cross(),
                columns.length);
    }
}
