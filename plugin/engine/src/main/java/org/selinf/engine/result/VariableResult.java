package org.selinf.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * The inference for one coefficient.
 *
 * @param predictorSd the predictor's standard deviation; a coefficient times this compares across units
 * @param naive as if the model had been chosen in advance
 * @param selective given the selection; its value is the selective MLE
 * @param curve in ascending order; empty unless curves were asked for and the estimate exists
 * @param column the table column it comes from
 * @param reference the level that it is compared with, if it is a level of a whole text column
 * @param columnPValue for "the column has no effect", given the selection: a Wald test of all its levels, or the
 *     two-sided p-value at 0 of its one coefficient. NaN where text columns are not taken whole
 * @param selectedSign 1 or −1 as the selector chose it; 0 if it did not, and for a level of a column with three or more
 * @param selectionFrequency its {@link SelectionFrequency#share}; NaN unless asked for, and if it is always in the model
 */
public record VariableResult(
        String name,
        Role role,
        double predictorSd,
        Estimate naive,
        Estimate selective,
        List<CurvePoint> curve,
        String column,
        Optional<String> reference,
        double columnPValue,
        int selectedSign,
        double selectionFrequency) {

    public VariableResult {
        curve = List.copyOf(curve);
    }

    /** A predictor that is its own column, with no column test, sign or frequency. */
    public VariableResult(
            String name, Role role, double predictorSd, Estimate naive, Estimate selective, List<CurvePoint> curve) {
        this(name, role, predictorSd, naive, selective, curve, name, Optional.empty(), Double.NaN, 0, Double.NaN);
    }
}
