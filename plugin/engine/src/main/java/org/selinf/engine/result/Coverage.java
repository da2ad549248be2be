package org.selinf.engine.result;

import java.util.List;

/**
 * How one method's intervals did in simulation. With no intervals every figure is NaN.
 *
 * @param simulationError the standard error of {@code coverage}, allowing for dependence within a replication
 * @param missedBelow the share of intervals that lie wholly below the truth
 * @param missedAbove the share that lie wholly above it
 * @param meanLength in the user's units, so it mixes the units of the predictors
 * @param meanLengthInStdErrors in naive standard errors
 * @param bias the estimate's mean error in the direction of the selected sign, in naive standard errors
 * @param pivots the pivot of each interval at the truth, ascending; uniform when the method is valid
 */
public record Coverage(
        int intervals,
        double coverage,
        double simulationError,
        double missedBelow,
        double missedAbove,
        double meanLength,
        double meanLengthInStdErrors,
        double bias,
        List<Double> pivots) {
    public Coverage {
        pivots = List.copyOf(pivots);
    }
}
