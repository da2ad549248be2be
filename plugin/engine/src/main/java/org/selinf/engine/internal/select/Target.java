package org.selinf.engine.internal.select;

import org.selinf.engine.result.Role;

/**
 * A coefficient to infer about, on the standardised scale. Dividing by {@code length} gives the user's units.
 *
 * @param column its position in the design
 * @param estimate the refit's, T; NaN if it does not exist
 * @param direction Cov(Xᵀy, T)/sd(T): how the raw scores move when T moves by one standard error and all that is
 *     independent of it stays; empty if the estimate does not exist
 */
public record Target(int column, Role role, double length, double estimate, double stdError, double[] direction) {
    public boolean exists() {
        return !Double.isNaN(estimate);
    }
}
