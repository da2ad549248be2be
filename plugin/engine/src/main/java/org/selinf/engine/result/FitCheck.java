package org.selinf.engine.result;

import java.util.List;

/**
 * How a model did on rows whose target is known. A figure that does not apply to the kind of prediction is NaN.
 *
 * @param rows those with both a prediction and a usable target
 * @param points at most 2,000 of them, drawn evenly; empty for survival times
 * @param calibration up to ten groups of about equal size, by ascending prediction; for probabilities and counts
 * @param rootMeanSquaredError of the prediction; for two classes, the root of the Brier score
 * @param explained 1 less the squared error over the target's own variation in these rows
 * @param shareInside of the observations that lie within their intervals for a new observation
 * @param accuracy the share of classes predicted rightly
 * @param concordance Harrell's C, from at most 100,000 rows drawn evenly
 */
public record FitCheck(
        long rows,
        List<Point> points,
        List<Bin> calibration,
        double rootMeanSquaredError,
        double explained,
        double shareInside,
        double accuracy,
        double concordance) {

    /**
     * One row. A class is observed as 1 or 0.
     *
     * @param residual observed less predicted, in the standard deviations that the model expects
     */
    public record Point(double observed, double predicted, double residual) {}

    /**
     * A group of rows, with their mean prediction and mean observation.
     *
     * @param stdError of that mean observation, if the predictions are right
     */
    public record Bin(long rows, double predicted, double observed, double stdError) {}

    public FitCheck {
        points = List.copyOf(points);
        calibration = List.copyOf(calibration);
    }
}
