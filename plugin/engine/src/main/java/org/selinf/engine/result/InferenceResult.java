package org.selinf.engine.result;

import java.util.List;
import org.selinf.engine.options.InferenceOptions;

/**
 * The inference for every coefficient of a model.
 *
 * @param variables empty if nothing was selected
 * @param warnings those about these figures; the selection's own are in {@code selection}
 */
public record InferenceResult(
        SelectionSummary selection, InferenceOptions options, List<VariableResult> variables, List<String> warnings) {
    public InferenceResult {
        variables = List.copyOf(variables);
        warnings = List.copyOf(warnings);
    }
}
