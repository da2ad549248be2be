package org.selinf.engine.result;

import java.util.List;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;

/**
 * The outcome of a coverage check.
 *
 * @param selection the selection on the real response, whose settings were repeated
 * @param warnings those about the simulation; the selection's own are in {@code selection}
 */
public record CoverageResult(
        SelectionSummary selection,
        InferenceOptions inference,
        CoverageOptions options,
        Coverage selective,
        Coverage naive,
        List<String> warnings) {
    public CoverageResult {
        warnings = List.copyOf(warnings);
    }
}
