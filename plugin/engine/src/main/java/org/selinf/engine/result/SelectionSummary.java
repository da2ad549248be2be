package org.selinf.engine.result;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.options.SelectionOptions;

/**
 * What was selected, from what, and how.
 *
 * @param options the settings as the user gave them
 * @param variables those always in the model, then the selected ones by their order. Of a whole text column
 *     these are the levels that the selector chose, the reference perhaps among them
 * @param intercept that of the unpenalised refit on these variables; NaN if it does not exist
 * @param stability the predictors that were selected, or chosen under another draw, the most frequent first; empty
 *     unless it was asked for
 * @param note why defaults 2 would serve this table better, as a clause such as "the table has text columns"; empty
 *     where they are in use or would make little difference
 */
public record SelectionSummary(
        SelectionOptions options,
        DataSummary data,
        Tuning tuning,
        List<SelectedVariable> variables,
        double intercept,
        List<String> warnings,
        List<SelectionFrequency> stability,
        Optional<String> note) {

    public SelectionSummary {
        variables = List.copyOf(variables);
        warnings = List.copyOf(warnings);
        stability = List.copyOf(stability);
    }

    /** With no selection frequencies and no note. */
    public SelectionSummary(
            SelectionOptions options,
            DataSummary data,
            Tuning tuning,
            List<SelectedVariable> variables,
            double intercept,
            List<String> warnings) {
        this(options, data, tuning, variables, intercept, warnings, List.of(), Optional.empty());
    }

    /** The table columns behind the variables, each once. */
    public List<String> columns() {
        return variables.stream().map(SelectedVariable::column).distinct().toList();
    }
}
