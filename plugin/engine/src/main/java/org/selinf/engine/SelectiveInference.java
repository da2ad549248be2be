package org.selinf.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.selinf.engine.internal.infer.Inference;
import org.selinf.engine.internal.select.ReportedModel;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowSource;

/**
 * Intervals, p-values and maximum likelihood estimates that allow for the selection. They come from the law of each
 * refitted coefficient T given the selection, whose density is proportional to exp(−(t − b)²/2σ²) h(t), where h(t) is
 * the chance of the same selection had T been t.
 */
public final class SelectiveInference {
    private SelectiveInference() {}

    /**
     * Infers about the selected model. A coefficient that does not exist, or whose solver does not converge, gets NaN
     * figures and a warning.
     *
     * @throws ConvergenceException if the solver fails for all coefficients at once
     * @throws CancellationException if the monitor asks for it
     */
    public static InferenceResult infer(SelectionModel model, InferenceOptions options, Execution execution) {
        return Heap.guard(() -> Inference.of(model.model(), options, execution));
    }

    /**
     * Infers about a model that the analyst chose after seeing which variables were selected, and nothing else.
     * Covariates that are always in the model stay in it.
     *
     * @param data the table that the selection was made from, in any order of rows and columns
     * @param variables column names, or {@code column=value} for single indicators
     * @throws InputException if it is another table, or a variable was not among the predictors
     * @see #infer
     */
    public static InferenceResult inferReported(
            SelectionModel model,
            RowSource data,
            List<String> variables,
            InferenceOptions options,
            Execution execution) {
        return Heap.guard(
                () -> Inference.of(ReportedModel.of(model.model(), data, variables, execution), options, execution));
    }

    /**
     * Checks the variables for {@link #inferReported} against a table's columns, reading no rows.
     *
     * @throws InputException if there are none, or one cannot be a predictor
     */
    public static void checkReported(List<Column> columns, SelectionOptions options, List<String> variables) {
        ReportedModel.check(columns, options, variables);
    }
}
