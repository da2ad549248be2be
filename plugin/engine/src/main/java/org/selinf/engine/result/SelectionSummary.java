package org.selinf.engine.result;

import java.util.List;
import org.selinf.engine.options.SelectionOptions;

/**
 * What was selected, from what, and how.
 *
 * @param options the settings as the user gave them
 * @param variables those always in the model, then the selected ones by their order
 * @param intercept that of the unpenalised refit on these variables; NaN if it does not exist
 */
public record SelectionSummary(
        SelectionOptions options,
        DataSummary data,
        Tuning tuning,
        List<SelectedVariable> variables,
        double intercept,
        List<String> warnings) {
    public SelectionSummary {
        variables = List.copyOf(variables);
        warnings = List.copyOf(warnings);
    }

    /** The table columns behind the variables, each once. */
    public List<String> columns() {
        return variables.stream().map(SelectedVariable::column).distinct().toList();
    }
}
