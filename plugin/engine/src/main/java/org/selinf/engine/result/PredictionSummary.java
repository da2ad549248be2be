package org.selinf.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * What became of the rows of one table.
 *
 * @param missing the rows that have no prediction
 * @param fit empty unless some row has both a prediction and a known target
 * @param warnings those about these rows; the selection's own are in {@code selection}
 */
public record PredictionSummary(
        SelectionSummary selection,
        PredictionSpec spec,
        double level,
        List<EquationTerm> equation,
        long rows,
        long missing,
        Optional<FitCheck> fit,
        List<String> warnings) {
    public PredictionSummary {
        equation = List.copyOf(equation);
        warnings = List.copyOf(warnings);
    }
}
