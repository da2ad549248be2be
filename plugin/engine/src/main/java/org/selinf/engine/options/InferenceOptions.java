package org.selinf.engine.options;

import java.util.Objects;

/** The settings of the inference that follows a selection. */
public final class InferenceOptions {
    private final Approximation approximation;
    private final double level;
    private final double nullValue;
    private final Alternative alternative;
    private final boolean curves;

    private InferenceOptions(
            Approximation approximation, double level, double nullValue, Alternative alternative, boolean curves) {
        this.approximation = Objects.requireNonNull(approximation);
        this.level = Checks.fraction("The confidence level", level);
        this.nullValue =
                Checks.require(Double.isFinite(nullValue), "The null value must be a finite number", nullValue);
        this.alternative = Objects.requireNonNull(alternative);
        this.curves = curves;
    }

    /** The refined approximation, 95% intervals, two-sided tests against 0, and no curves. */
    public static InferenceOptions withDefaults() {
        return new InferenceOptions(Approximation.REFINED, 0.95, 0, Alternative.TWO_SIDED, false);
    }

    public InferenceOptions withApproximation(Approximation value) {
        return new InferenceOptions(value, level, nullValue, alternative, curves);
    }

    /** The confidence level, strictly between 0 and 1. */
    public InferenceOptions withLevel(double value) {
        return new InferenceOptions(approximation, value, nullValue, alternative, curves);
    }

    /** The value that every coefficient is tested against, in the user's units. */
    public InferenceOptions withNullValue(double value) {
        return new InferenceOptions(approximation, level, value, alternative, curves);
    }

    public InferenceOptions withAlternative(Alternative value) {
        return new InferenceOptions(approximation, level, nullValue, value, curves);
    }

    /** Whether each variable's pivot and likelihood curves are computed too. No other figure depends on it. */
    public InferenceOptions withCurves(boolean value) {
        return new InferenceOptions(approximation, level, nullValue, alternative, value);
    }

    public Approximation approximation() {
        return approximation;
    }

    public double level() {
        return level;
    }

    public double nullValue() {
        return nullValue;
    }

    public Alternative alternative() {
        return alternative;
    }

    public boolean curves() {
        return curves;
    }
}
