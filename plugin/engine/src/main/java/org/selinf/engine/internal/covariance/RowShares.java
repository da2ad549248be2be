package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.CoefficientSupport;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Measures what each coefficient rests on. Row i has the share s = W(H⁻¹x)²/H⁻¹ in a coefficient's model variance, and
 * the effective number of rows is 1/Σs² (Kish 1965). With W replaced by r²/(φ(1 − h)) the shares sum to the ratio of the
 * HC2 sandwich to that variance.
 */
final class RowShares {
    private RowShares() {}

    static List<CoefficientSupport> of(RefitBasis basis, Optional<double[]> effectiveClusters, Work work) {
        int size = basis.size();
        RowInfluence refit = basis.influence();
        double[][] sums = basis.design()
                .run(
                        Sums.of(size, 4, (totals, block, inner) -> {
                            Loss.Rows rows = refit.rows().apply(block);
                            double[][] influence = refit.solveRows(rows.x(), inner);
                            double[] leverage = RefitBasis.leverage(rows, influence);
                            double[] variances = Vectors.product(rows.residuals(), rows.residuals());
                            Arrays.setAll(
                                    variances,
                                    i -> variances[i]
                                            / (refit.dispersion()
                                                    * Math.max(1 - leverage[i], RefitBasis.EXACTLY_FITTED)));
                            for (int m = 1; m < size; m++) {
                                double[] pull = Vectors.scaled(
                                        1 / refit.inverse()[m][m], Vectors.product(influence[m], influence[m]));
                                double[] share = Vectors.product(pull, rows.weights());
                                double[] ratio = Vectors.product(pull, variances);
                                totals[m][0] += Vectors.dot(share, share);
                                totals[m][1] += Vectors.dot(share, pull);
                                totals[m][2] += Vectors.dot(pull, variances);
                                totals[m][3] += Vectors.dot(ratio, ratio);
                            }
                        }),
                        work);
        double[] clusters = effectiveClusters.orElse(Vectors.filled(size, Double.POSITIVE_INFINITY));
        return IntStream.range(0, size)
                .mapToObj(m -> new CoefficientSupport(
                        basis.design().name(basis.set()[m]),
                        1 / sums[m][0],
                        clusters[m],
                        1 / sums[m][1],
                        sums[m][2],
                        Math.sqrt(sums[m][3])))
                .toList();
    }
}
