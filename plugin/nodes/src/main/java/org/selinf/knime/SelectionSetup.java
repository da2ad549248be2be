package org.selinf.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.MissingCellsException;
import org.selinf.engine.table.ColumnNames;
import org.selinf.engine.table.RowSource;
import org.selinf.knime.TargetColumn.Kind;

/**
 * The {@link SelectionParameters} applied to a table.
 *
 * @param warnings about a guessed target, or predictors that have left the table
 */
record SelectionSetup(SelectionOptions options, List<String> warnings) {
    /** Before execution: checked by the engine as far as the columns allow. */
    static SelectionSetup checked(SelectionParameters parameters, DataTableSpec spec) {
        SelectionSetup setup = of(parameters, spec, Optional.empty(), Execution.withDefaults());
        RandomizedSelection.check(Columns.of(spec), setup.options());
        return setup;
    }

    static SelectionSetup of(SelectionParameters parameters, BufferedDataTable table, Execution execution) {
        return of(parameters, table.getDataTableSpec(), Optional.of(table), execution);
    }

    /** Runs an analysis of the table. If missing cells stop it, the message names the fields for the ways out. */
    <T> T analyse(BufferedDataTable table, Execution execution, Function<RowSource, T> analysis) {
        try {
            return analysis.apply(TableSource.of(table, options.excluded(), execution));
        } catch (MissingCellsException e) {
            throw new InputException(
                    e.getMessage() + " In the dialog, '" + DataParameters.PREDICTORS + "' excludes a column, and '"
                            + DataParameters.MISSING_VALUES + "' has Impute and Drop.",
                    e);
        }
    }

    private static SelectionSetup of(
            SelectionParameters parameters,
            DataTableSpec spec,
            Optional<BufferedDataTable> table,
            Execution execution) {
        List<String> warnings = new ArrayList<>();
        String target = parameters.target;
        if (TargetColumn.isUnset(target)) {
            target = TargetColumn.guess(spec, parameters.roles())
                    .orElseThrow(
                            () -> new InputException("The table has no column of numbers or text to be the target."));
            warnings.add("No target is set, so '" + target + "' is used. Open the dialog to confirm or change it.");
        }
        String[] gone = parameters.predictors.getMissingSelectedFromFullSpec(spec);
        if (gone.length > 0) {
            warnings.add("Chosen as predictors, but not in the table: '" + String.join("', '", gone) + "'.");
        }
        target = new ColumnNames(Columns.names(spec)).match(target);
        Optional<TargetColumn> column = TargetColumn.find(spec, target, table);
        Supplier<Kind> kind = () -> parameters
                .family
                .kind()
                .or(() -> column.map(found -> found.kind(Long.MAX_VALUE, execution)))
                .orElse(Kind.UNKNOWN);
        return new SelectionSetup(
                parameters.options(spec, target, kind).forColumns(Columns.names(spec)), List.copyOf(warnings));
    }
}
