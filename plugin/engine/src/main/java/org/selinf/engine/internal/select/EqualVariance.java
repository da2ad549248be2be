package org.selinf.engine.internal.select;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;

/**
 * Looks for coefficients whose error the model covariance understates. Each model variance is compared with the sandwich
 * that is unbiased when the model holds (HC2), and with that sandwich's own sampling error.
 */
final class EqualVariance {
    /** At this ratio of variances a 90% interval covers 82% of the time. */
    private static final double HARMFUL_RATIO = 1.5;

    private static final double CLEAR_EXCESS = 2;

    private EqualVariance() {}

    static Optional<String> warning(Targets.Basis basis, Work work) {
        Refit refit = basis.refit();
        Design design = basis.loss().data().design();
        int[] set = refit.fit().set();
        double[] sums = new double[set.length];
        double[] squares = new double[set.length];
        design.blocks().forEach(work, block -> {
            Loss.Rows rows = basis.loss().rows(block, refit.fit());
            double[][] influence = ScoreCovariance.influence(refit, block, work);
            double[] leverage = ScoreCovariance.leverage(refit.fit(), block, rows, influence);
            for (int i = 0; i < leverage.length; i++) {
                double variance = rows.residuals()[i]
                        * rows.residuals()[i]
                        / Math.max(1 - leverage[i], ScoreCovariance.EXACTLY_FITTED);
                for (int m = 1; m < set.length; m++) {
                    double share =
                            influence[m][i] * influence[m][i] * variance / (basis.dispersion() * refit.inverse()[m][m]);
                    sums[m] += share;
                    squares[m] += share * share;
                }
            }
        });
        List<String> names = IntStream.range(1, set.length)
                .filter(m -> sums[m] > HARMFUL_RATIO && sums[m] - 1 > CLEAR_EXCESS * Math.sqrt(squares[m]))
                .mapToObj(m -> design.name(set[m]))
                .toList();
        return Optional.of(
                        "The residuals vary more than sigma allows for in the rows that determine " + Names.list(names)
                                + ", so those intervals are likely too narrow. Use the sandwich covariance.")
                .filter(text -> !names.isEmpty());
    }
}
