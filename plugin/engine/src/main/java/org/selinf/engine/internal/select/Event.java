package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.support.Vectors;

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
     * @param lambdas the bound on each column's u
     * @param nonNegative whether u is bounded above only
     */
    record LassoEvent(
            int[] chosen,
            int[] signs,
            double[] magnitudes,
            double[] offsets,
            double[][] rows,
            Projection projection,
            double[] lambdas,
            boolean nonNegative)
            implements Event {}

    /**
     * The lasso under matched noise: a vector v, which has the covariance τ²I, lay within all the faces.
     *
     * @param solution from which the faces can be built anew for another reported model
     * @param basis the columns whose scores v stands for
     * @param narrow whether directions and the projection have entries only for the fixed columns and then the basis
     * @param projection off the intercept and the covariates always in the model
     * @param whitening for each member of the basis, how v moves with its projected score
     */
    record MatchedEvent(
            int[] chosen,
            int[] signs,
            LassoSolution solution,
            int[] basis,
            boolean narrow,
            Projection projection,
            double[][] whitening,
            List<Face> faces)
            implements Event {
        /** How the mean of v moves with the raw scores. */
        public double[] move(double[] change) {
            double[] rest = projection.apply(change);
            double[] own =
                    narrow ? Arrays.copyOfRange(rest, projection.set().length, rest.length) : Vectors.pick(rest, basis);
            return Vectors.combine(whitening, own, basis.length);
        }
    }

    /**
     * At each step the chosen column had the largest |score + ω|, and that was above any threshold. If there is one step
     * more than chosen columns, none was above it then.
     */
    record StepwiseEvent(int[] chosen, int[] signs, List<Scores> steps) implements Event {}

    /** The chosen columns, and no others, had |score + ω| above the threshold. */
    record ScreeningEvent(int[] chosen, int[] signs, Scores scores) implements Event {}
}
