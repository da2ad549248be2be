package org.selinf.engine.internal.law;

/**
 * A log-concave function near a point: its logarithm, that logarithm's slope, and a curvature. It is a mutable holder,
 * reused in inner loops; each method that fills one says what the curvature is.
 */
final class LogDerivatives {
    double value;
    double slope;
    double curvature;

    void set(double newValue, double newSlope, double newCurvature) {
        value = newValue;
        slope = newSlope;
        curvature = newCurvature;
    }
}
