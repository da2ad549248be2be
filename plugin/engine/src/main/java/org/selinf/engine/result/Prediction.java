package org.selinf.engine.result;

import java.util.Optional;

/**
 * The prediction for one row, on the scale that {@link PredictionKind} describes.
 *
 * @param lower of the interval for the mean response
 * @param newLower of the interval for a new observation; NaN but for {@link PredictionKind#NUMBER}
 * @param predictedClass empty but for {@link PredictionKind#PROBABILITY}
 */
public record Prediction(
        double value, double lower, double upper, double newLower, double newUpper, Optional<String> predictedClass) {
    /** Every figure NaN. */
    public static final Prediction MISSING =
            new Prediction(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Optional.empty());

    public boolean isMissing() {
        return Double.isNaN(value);
    }
}
