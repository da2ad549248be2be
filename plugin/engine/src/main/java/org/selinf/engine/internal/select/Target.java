package org.selinf.engine.internal.select;

import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.result.Role;

/**
 * A coefficient to infer about, on the standardised scale. Dividing by {@link #length} gives the user's units.
 *
 * @param column its position in the design
 * @param estimate the refit's, T; NaN if it does not exist
 * @param direction Cov(Xᵀy, T)/sd(T): how the raw scores move when T moves by one standard error and all that is
 *     independent of it stays. It has an entry for each column of the design, or of the refit if the event is narrow; none if
 *     the estimate does not exist
 */
public record Target(int column, Predictor predictor, Role role, double estimate, double stdError, double[] direction) {
    public static Target missing(int column, Predictor predictor, Role role) {
        return new Target(column, predictor, role, Double.NaN, Double.NaN, new double[0]);
    }

    public boolean exists() {
        return !Double.isNaN(estimate);
    }

    public double length() {
        return predictor.length();
    }
}
