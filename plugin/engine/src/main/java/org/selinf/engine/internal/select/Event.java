package org.selinf.engine.internal.select;

import java.util.List;

/**
 * What a selector saw, as much as is needed to say how likely the same selection would be at other raw scores Xᵀy.
 * Arrays with an entry for each column follow the design's order, intercept first.
 */
public sealed interface Event {
    /** The selected columns in their order. */
    int[] chosen();

    /** The sign of each. */
    int[] signs();

    /**
     * The lasso's optimality conditions, anchored at what was observed: a candidate's ω (if chosen) or ω − u (if not)
     * is {@code offsets[j] + rows[j] · (o − magnitudes)} less the projected change in its raw score.
     *
     * @param magnitudes the observed o, the absolute values of the penalised coefficients
     * @param rows the paper's B, a row for each column
     * @param projection off the intercept and the covariates always in the model
     */
    record LassoEvent(
            int[] chosen, int[] signs, double[] magnitudes, double[] offsets, double[][] rows, Projection projection)
            implements Event {}

    /** At each step the chosen column had the largest |score + ω|. */
    record StepwiseEvent(int[] chosen, int[] signs, List<Scores> steps) implements Event {}

    /** The chosen columns, and no others, had |score + ω| above the threshold. */
    record ScreeningEvent(int[] chosen, int[] signs, Scores scores) implements Event {}
}
