package org.selinf.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.selinf.engine.internal.select.Compatibility;
import org.selinf.engine.internal.select.Plan;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.table.SplitTable;

/**
 * Chooses variables with a little noise ω added to their scores, which leaves information over for inference. The lasso
 * minimises ℓ(β) + λ‖β‖₁ − ωᵀβ + ε‖β‖²/2 on centred predictors of unit length.
 */
public final class RandomizedSelection {
    private RandomizedSelection() {}

    /**
     * Checks the options against a table's columns, reading no rows.
     *
     * @throws InputException if they contradict each other or the columns
     */
    public static void check(List<Column> columns, SelectionOptions options) {
        Compatibility.check(columns, Plan.of(options, columns));
    }

    /**
     * Selects. The table is read once, and what does not fit the memory goes to a temporary file. Selecting nothing is a result, with a warning.
     *
     * @throws InputException if the table or the options cannot be used
     * @throws ConvergenceException if the lasso or the refit does not converge
     * @throws CancellationException if the monitor asks for it
     */
    public static SelectionModel select(RowSource data, SelectionOptions options, Execution execution) {
        return select(() -> Selection.prepare(data, options, execution), execution);
    }

    /**
     * Selects as one machine would from the same rows in the same order, up to rounding. The Cox family and the bootstrap of
     * rows are refused.
     *
     * @see #select(RowSource, SelectionOptions, Execution)
     */
    public static SelectionModel select(SplitTable data, SelectionOptions options, Execution execution) {
        return select(() -> Selection.prepare(data, options, execution), execution);
    }

    private static SelectionModel select(Supplier<Selection> prepare, Execution execution) {
        return Heap.guard(() -> {
            try (Selection selection = prepare.get()) {
                return new SelectionModel(selection.run(execution));
            }
        });
    }
}
