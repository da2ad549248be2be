package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.run.ConvergenceException;

/** The covariance of the Gaussian that approximates the integrand, with the log of its determinant. */
record Spread(double[][] covariance, double logDeterminant) {
    static Spread of(double[][] precision) {
        PositiveDefinite factor = factor(precision);
        return new Spread(factor.inverse(), -factor.logDeterminant());
    }

    static PositiveDefinite factor(double[][] precision) {
        return PositiveDefinite.of(precision)
                .orElseThrow(() ->
                        new ConvergenceException("the selected variables are too nearly collinear; raise the ridge"));
    }
}
