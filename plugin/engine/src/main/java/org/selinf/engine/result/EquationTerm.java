package org.selinf.engine.result;

/**
 * A term of the prediction equation, on the scale of the linear predictor. Both figures are NaN where no finite
 * estimate exists.
 *
 * @param name {@link #INTERCEPT}, a column, or {@code column=value} for an indicator
 * @param estimate the joint selective estimate, which differs a little from the selective MLE of one coefficient
 */
public record EquationTerm(String name, double estimate, double stdError) {
    /** The first term. For survival times it is the constant that gives the average row a hazard ratio of 1. */
    public static final String INTERCEPT = "Intercept";
}
