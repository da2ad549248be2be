package org.selinf.engine.internal.check;

/**
 * What one coefficient of a refit rests on.
 *
 * @param isLevel whether its predictor is a level, which is also as rare as the level it is compared with
 * @param minority the share of the rows on the emptier side of its predictor's mean
 * @param rows the effective number of rows: n/3 for a normal predictor, and the carriers for a rare indicator
 * @param clusters likewise of clusters; infinite where rows are not clustered
 * @param information the sum of the model's variances over those rows; for rare events, about their number
 * @param varianceRatio the sandwich that is unbiased when the model holds (HC2), over the model variance
 * @param ratioError the standard error of that ratio
 */
public record CoefficientSupport(
        String name,
        boolean isLevel,
        double minority,
        double rows,
        double clusters,
        double information,
        double varianceRatio,
        double ratioError) {
    /** With fewer effective rows, residuals that happen to be small would make a coefficient look precise. */
    private static final double FEW_ROWS = 20;

    /** Even with the model's variance as a floor, unequal variances bring the coverage of so few below 0.87. */
    private static final double TOO_FEW_CARRIERS = 6;

    private static final double TOO_FEW_ROWS = 4;
    private static final double FEW_CLUSTERS = 4;

    /** Cochran's rule for a cell of a table. Below it the selection picks the indicators whose events are a fluke. */
    private static final double FEW_EXPECTED = 5;

    private static final double FEW_EVENTS = 3;
    private static final double ENOUGH_EVENTS = 15;

    /** An indicator of less than this share of the rows is rare. A skewed measure has more than that above its mean. */
    private static final double RARE = 0.1;

    /** At this ratio of variances a 90% interval covers 82% of the time. */
    private static final double HARMFUL_RATIO = 1.5;

    private static final double CLEAR_EXCESS = 2;

    /** Whether residuals cannot measure its variance. */
    public boolean isThin() {
        return rows < FEW_ROWS || restsOnFewClusters();
    }

    /** In a short table every coefficient has few effective rows, and keeps its level. */
    boolean restsOnFewRows(long allRows) {
        return rows < (isSparse() ? TOO_FEW_CARRIERS : TOO_FEW_ROWS) && rows < 2 * RARE * allRows;
    }

    private boolean isSparse() {
        return isLevel || minority < RARE;
    }

    boolean restsOnFewClusters() {
        return clusters < FEW_CLUSTERS;
    }

    /** Given the mean number of events in a row of weight 1, and how many such rows a row counts as. */
    boolean restsOnFewEvents(long allRows, double perRow, double rowWeight) {
        double events = information * rowWeight;
        boolean rare = rows < RARE * allRows && isSparse();
        return rare && (events < FEW_EVENTS || rows * rowWeight * perRow < FEW_EXPECTED && events < ENOUGH_EVENTS);
    }

    boolean contradictsModelVariance() {
        return varianceRatio > HARMFUL_RATIO && varianceRatio - 1 > CLEAR_EXCESS * ratioError;
    }
}
