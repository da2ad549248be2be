package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * MacKinnon and White's (1985) HC3. Leaving out row i moves the estimates by δ = H⁻¹U/(1 − h), where U is what the row adds
 * to the scores and h its leverage. Then Σ = Σδδᵀ, and Cov(Xᵀy, T) = Σ x·e·δᵀ with e its leave-one-out residual. A row that
 * is fitted exactly keeps the model's variance.
 */
final class Sandwich {
    private Sandwich() {}

    static EstimateCovariance.Moments of(RefitBasis basis, Work work) {
        int size = basis.size();
        RowInfluence refit = basis.influence();
        int followed = basis.isNarrow() ? 0 : basis.design().size();
        Sums pass = Sums.of(size, followed, (sums, block, inner) -> {
            Loss.Rows rows = refit.rows().apply(block);
            double[] leverage = RefitBasis.leverage(rows, refit.solveRows(rows.x(), inner));
            double[] residuals = new double[leverage.length];
            double[][] scores = rows.scores();
            for (int i = 0; i < leverage.length; i++) {
                boolean exact = leverage[i] > 1 - RefitBasis.EXACTLY_FITTED;
                residuals[i] = exact
                        ? Math.sqrt(refit.dispersion() * rows.weights()[i])
                        : rows.residuals()[i] / (1 - leverage[i]);
                for (int m = 0; m < size; m++) {
                    scores[m][i] = exact ? rows.x()[m][i] * residuals[i] : scores[m][i] / (1 - leverage[i]);
                }
            }
            double[][] moves = refit.solveRows(scores, inner);
            if (followed > 0) {
                Vectors.addProducts(sums, Vectors.products(moves, residuals), block.x(), inner);
            }
            Vectors.addLowerProducts(Arrays.copyOfRange(sums, size, 2 * size), moves, moves, inner);
        });
        double[][] sums = basis.design()
                .run(pass.and(IntStream.range(0, size).map(m -> size).toArray()), work);
        return EstimateCovariance.Moments.consistent(
                basis, Vectors.mirror(Arrays.copyOfRange(sums, size, 2 * size)), () -> Arrays.copyOf(sums, size), work);
    }
}
