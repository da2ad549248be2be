package org.selinf.engine.result;

import java.util.List;

/**
 * The inference for one coefficient.
 *
 * @param predictorSd the predictor's standard deviation; a coefficient times this compares across units
 * @param naive as if the model had been chosen in advance
 * @param selective given the selection; its value is the selective MLE
 * @param curve in ascending order; empty unless curves were asked for and the estimate exists
 */
public record VariableResult(
        String name, Role role, double predictorSd, Estimate naive, Estimate selective, List<CurvePoint> curve) {
    public VariableResult {
        curve = List.copyOf(curve);
    }
}
