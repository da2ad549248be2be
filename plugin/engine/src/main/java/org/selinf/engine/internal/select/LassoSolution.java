package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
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
     * XᵀWX of some columns with every column, to linearise the scores with. W is the refit's, unless that is infinite, lacks
     * a column, or is far steeper than this solution, around which the selection has its mass.
     *
     * @param curvatures the diagonal of XᵀWX at this solution, for the chosen columns
     */
    double[][] slopes(int[] columns, double[] curvatures, RefitBasis basis, Work work) {
        Loss loss = basis.loss();
        Fit refit = basis.refit().fit();
        Loss.Curvature atRefit = basis.isNarrow() ? loss.curvature(refit, work) : basis.followed();
        boolean regular = isRegular(basis, curvatures, j -> atRefit.diagonal()[j]);
        if (regular && Arrays.equals(columns, basis.set())) {
            return atRefit.cross();
        }
        Fit at = regular ? refit : fit;
        return Arrays.copyOf(
                loss.curvature(at.on(Vectors.union(columns, at.set())), work).cross(), columns.length);
    }

    /** The same for the refit's columns with only {@code among}, which is they and then the other chosen ones. */
    double[][] slopesAmong(int[] among, double[] curvatures, RefitBasis basis, Work work) {
        Loss loss = basis.loss();
        Refit refit = basis.refit();
        int size = basis.set().length;
        double[][] atRefit = among.length == size
                ? refit.hessian()
                : loss.expand(refit.fit().on(among), false, work).hessian();
        boolean regular = isRegular(basis, curvatures, j -> {
            int m = Vectors.indexOf(among, j);
            return atRefit[m][m];
        });
        return Arrays.copyOf(
                regular ? atRefit : loss.expand(fit.on(among), false, work).hessian(), size);
    }

    private boolean isRegular(RefitBasis basis, double[] curvatures, IntToDoubleFunction atRefit) {
        return !basis.refit().isSeparated()
                && Arrays.stream(chosen())
                        .allMatch(j ->
                                (basis.design().predictors().get(j).isGrouped() || Vectors.indexOf(basis.set(), j) >= 0)
                                        && atRefit.applyAsDouble(j) < FAR_STEEPER * curvatures[j]);
    }
}
