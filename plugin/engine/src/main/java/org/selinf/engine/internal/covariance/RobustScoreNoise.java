package org.selinf.engine.internal.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.ClusterSums;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * How much noisier the scores are than the model says: the mean over the candidates of Σ(x·r)²/(φxᵀWx), with the sum over
 * rows or over clusters' totals (Liang and Zeger 1986), and the residuals r scaled up for the coefficients fitted.
 */
public final class RobustScoreNoise {
    /** A fit with a coefficient for nearly every cluster leaves their totals no residual. */
    private static final double LEAST_SHARE_OF_ROWS = 0.25;

    private RobustScoreNoise() {}

    public static double varianceRatio(Loss loss, Fit fit, double dispersion, Work work) {
        Design design = loss.data().design();
        BlockFunction<Loss.Rows> atFit = loss.rows(fit, work);
        int fixed = design.fixed();
        double[][] sums = design.run(
                Sums.of(2, design.size(), (totals, block, inner) -> {
                    Loss.Rows rows = atFit.apply(block);
                    double[] squares = Vectors.product(rows.residuals(), rows.residuals());
                    for (int j = fixed; j < block.x().length; j++) {
                        double[] squared = Vectors.product(block.x()[j], block.x()[j]);
                        totals[0][j] += Vectors.dot(squared, rows.weights());
                        totals[1][j] += Vectors.dot(squared, squares);
                    }
                }),
                work);
        double ratio = meanRatio(sums[1], sums[0]);
        if (loss.data().isClustered()) {
            ClusterSums pass =
                    new ClusterSums(design.size(), loss.data().summary().clusters(), block -> {
                        double[] residuals = atFit.apply(block).residuals();
                        return (sum, i) -> Vectors.add(sum, residuals[i], Vectors.across(block.x(), i));
                    });
            double[] squares = new double[design.size()];
            Arrays.stream(pass.over(design, work))
                    .forEach(total -> Vectors.add(squares, 1, Vectors.product(total, total)));
            ratio = Math.max(meanRatio(squares, sums[0]), LEAST_SHARE_OF_ROWS * ratio);
        }
        return ratio / dispersion * design.rows() / (design.rows() - fit.set().length);
    }

    private static double meanRatio(double[] robust, double[] model) {
        return IntStream.range(0, model.length)
                .filter(j -> model[j] > 0)
                .mapToDouble(j -> robust[j] / model[j])
                .average()
                .orElse(1);
    }
}
