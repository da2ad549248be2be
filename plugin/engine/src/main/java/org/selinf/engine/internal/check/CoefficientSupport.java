package org.selinf.engine.internal.check;

/**
 * What one coefficient of a refit rests on.
 *
 * @param rows the effective number of rows: n/3 for a normal predictor, and the carriers for a rare indicator
 * @param clusters likewise of clusters; infinite where rows are not clustered
 * @param information the sum of the model's variances over those rows; for rare events, about their number
 * @param varianceRatio the sandwich that is unbiased when the model holds (HC2), over the model variance
 * @param ratioError the standard error of that ratio
 */
public record CoefficientSupport(
        String name, double rows, double clusters, double information, double varianceRatio, double ratioError) {
    /** With fewer effective rows, residuals that happen to be small would make a coefficient look precise. */
    private static final double FEW_ROWS = 20;

    private static final double FEW_CLUSTERS = 4;
    private static final double FEW_EVENTS = 10;

    /** A coefficient that rests on less than this share of the rows belongs to a rare or skewed predictor. */
    private static final double RARE = 0.1;

    /** At this ratio of variances a 90% interval covers 82% of the time. */
    private static final double HARMFUL_RATIO = 1.5;

    private static final double CLEAR_EXCESS = 2;

    /** Whether residuals cannot measure its variance. */
    public boolean isThin() {
        return restsOnFewRows() || restsOnFewClusters();
    }

    boolean restsOnFewRows() {
        return rows < FEW_ROWS;
    }

    boolean restsOnFewClusters() {
        return clusters < FEW_CLUSTERS;
    }

    boolean restsOnFewEvents(long allRows) {
        return rows < RARE * allRows && information < FEW_EVENTS;
    }

    boolean contradictsModelVariance() {
        return varianceRatio > HARMFUL_RATIO && varianceRatio - 1 > CLEAR_EXCESS * ratioError;
    }
}
