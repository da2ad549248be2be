package org.selinf.engine;

import java.util.List;
import org.selinf.engine.internal.predict.Equation;
import org.selinf.engine.internal.predict.PredictionInputs;
import org.selinf.engine.internal.predict.RowPredictor;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;

/**
 * Predicts new rows from a selection model, with intervals that allow for the selection. The coefficients are estimated
 * together, with the chance of the selection taken to second order. Immutable and thread-safe.
 */
public final class SelectivePredictor {
    private final Equation equation;
    private final PredictionSpec spec;
    private final double level;

    /** The predictions for one table, on one thread, in bounded memory. */
    public interface Scoring {
        /**
         * Predicts the cursor's current row. An unseen level, or a missing cell that is not imputed, gives {@link Prediction#MISSING}.
         *
         * @throws InputException for an infinite cell, or an exposure that is not positive
         */
        Prediction predict(RowCursor row);

        /** Counts and warnings for the rows so far, with checks of the fit if the table holds the target. */
        PredictionSummary finish();

        /** The counts and warnings alone, to be joined with those of other parts of the table. */
        PredictionCounts counts();
    }

    private SelectivePredictor(Equation equation, double level) {
        this.equation = equation;
        this.level = level;
        spec = PredictionInputs.spec(equation.model()).orElseThrow();
    }

    /**
     * Prepares to predict.
     *
     * @param level of the intervals, strictly between 0 and 1
     * @throws InputException if the model has format version 1, which lacks what prediction needs
     * @throws ConvergenceException if the selection cannot be adjusted for
     */
    public static SelectivePredictor of(SelectionModel model, double level, Execution execution) {
        double checked = InferenceOptions.withDefaults().withLevel(level).level();
        return Heap.guard(() ->
                new SelectivePredictor(Equation.of(model.model(), Work.begin(execution, Phase.INFERRING)), checked));
    }

    /**
     * Checks a table's columns, reading no rows. They are matched by name, and those that the model does not use may be absent.
     *
     * @throws InputException naming every needed column that is absent or of another type
     */
    public static void check(PredictionSpec spec, List<Column> table) {
        PredictionInputs.check(spec, table);
    }

    public PredictionSpec spec() {
        return spec;
    }

    /** The intercept, then the joint estimates in the order of the result tables. */
    public List<EquationTerm> equation() {
        return equation.terms();
    }

    /**
     * Starts on a table with these columns.
     *
     * @throws InputException as {@link #check} does
     */
    public Scoring start(List<Column> table) {
        RowPredictor rows = new RowPredictor(equation, spec, level, table);
        return new Scoring() {
            @Override
            public Prediction predict(RowCursor row) {
                return rows.predict(row);
            }

            @Override
            public PredictionSummary finish() {
                return rows.finish();
            }

            @Override
            public PredictionCounts counts() {
                return new PredictionCounts(rows.rows(), rows.checks());
            }
        };
    }
}
