package org.selinf.engine.internal.select;

import java.util.Arrays;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * What each coefficient of a refit rests on, from each row's share in its model variance. Arrays follow the refit's set.
 *
 * @param rows the effective number of rows: n/3 for a normal predictor, and the carriers for a rare indicator
 * @param information the sum of the weights W over those rows; for a two-class response, about their events
 * @param varianceRatio the sandwich that is unbiased when the model holds (HC2), over the model variance
 * @param ratioError the standard error of that ratio
 */
record Footing(double[] rows, double[] information, double[] varianceRatio, double[] ratioError) {
    /** With fewer effective rows, residuals that happen to be small would make a coefficient look precise. */
    private static final double FEW_ROWS = 20;

    private static final double FEW_EVENTS = 10;

    /** A coefficient that rests on less than this share of the rows belongs to a rare or skewed predictor. */
    private static final double RARE = 0.1;

    /** At this ratio of variances a 90% interval covers 82% of the time. */
    private static final double HARMFUL_RATIO = 1.5;

    private static final double CLEAR_EXCESS = 2;

    static Footing of(Targets.Basis basis, Work work) {
        Refit refit = basis.refit();
        int size = refit.fit().set().length;
        double[] shares = new double[size];
        double[] weighted = new double[size];
        double[] ratios = new double[size];
        double[] squares = new double[size];
        basis.loss().data().design().blocks().forEach(work, block -> {
            Loss.Rows rows = basis.loss().rows(block, refit.fit());
            double[][] influence = ScoreCovariance.influence(refit, block, work);
            double[] leverage = ScoreCovariance.leverage(refit.fit(), block, rows, influence);
            double[] variances = Vectors.product(rows.residuals(), rows.residuals());
            Arrays.setAll(
                    variances,
                    i -> variances[i]
                            / (basis.dispersion() * Math.max(1 - leverage[i], ScoreCovariance.EXACTLY_FITTED)));
            for (int m = 1; m < size; m++) {
                double[] pull = Vectors.scaled(1 / refit.inverse()[m][m], Vectors.product(influence[m], influence[m]));
                double[] share = Vectors.product(pull, rows.weights());
                double[] ratio = Vectors.product(pull, variances);
                shares[m] += Vectors.dot(share, share);
                weighted[m] += Vectors.dot(share, pull);
                ratios[m] += Vectors.dot(pull, variances);
                squares[m] += Vectors.dot(ratio, ratio);
            }
        });
        return new Footing(
                Arrays.stream(shares).map(sum -> 1 / sum).toArray(),
                Arrays.stream(weighted).map(sum -> 1 / sum).toArray(),
                ratios,
                Arrays.stream(squares).map(Math::sqrt).toArray());
    }

    boolean restsOnFewRows(int m) {
        return rows[m] < FEW_ROWS;
    }

    boolean restsOnFewEvents(int m, long allRows) {
        return rows[m] < RARE * allRows && information[m] < FEW_EVENTS;
    }

    boolean contradictsModelVariance(int m) {
        return varianceRatio[m] > HARMFUL_RATIO && varianceRatio[m] - 1 > CLEAR_EXCESS * ratioError[m];
    }
}
