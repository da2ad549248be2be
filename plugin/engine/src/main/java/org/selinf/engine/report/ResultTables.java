package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.tables.CoverageFields;
import org.selinf.engine.internal.tables.CurveFields;
import org.selinf.engine.internal.tables.Field;
import org.selinf.engine.internal.tables.SelectionFields;
import org.selinf.engine.internal.tables.VariableFields;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.SelectionSummary;

/**
 * Results as tables. A table has the same columns for every result, and its {@code …Columns} method gives them without
 * one. So odds ratios are there, as missing cells, for a Gaussian response too.
 */
public final class ResultTables {
    private ResultTables() {}

    /** One row per variable in the model. Sign and order are missing for those that are always in it. */
    public static ResultTable selectedVariables(SelectionSummary summary) {
        return new ResultTable(SelectionFields.VARIABLES, summary.variables());
    }

    public static List<ResultColumn> selectedVariablesColumns() {
        return Field.columns(SelectionFields.VARIABLES);
    }

    /** One row: the data and the settings, automatic ones resolved. A setting that the selector lacks is missing. */
    public static ResultTable runSummary(SelectionSummary summary) {
        return new ResultTable(SelectionFields.RUN, List.of(summary));
    }

    public static List<ResultColumn> runSummaryColumns() {
        return Field.columns(SelectionFields.RUN);
    }

    /** One row per variable: intervals and p-values, selective beside naive. */
    public static ResultTable pivot(InferenceResult result) {
        return new ResultTable(VariableFields.PIVOT, Effect.of(result));
    }

    public static List<ResultColumn> pivotColumns() {
        return Field.columns(VariableFields.PIVOT);
    }

    /** One row per point of each variable's pivot curve; no rows unless curves were asked for. */
    public static ResultTable pivotCurves(InferenceResult result) {
        return new ResultTable(CurveFields.PIVOT, CurveFields.points(result));
    }

    public static List<ResultColumn> pivotCurvesColumns() {
        return Field.columns(CurveFields.PIVOT);
    }

    /** One row per variable: estimates and standard errors, selective beside naive. */
    public static ResultTable mle(InferenceResult result) {
        return new ResultTable(VariableFields.MLE, Effect.of(result));
    }

    public static List<ResultColumn> mleColumns() {
        return Field.columns(VariableFields.MLE);
    }

    /** One row per point of each variable's log-likelihood; no rows unless curves were asked for. */
    public static ResultTable likelihoodCurves(InferenceResult result) {
        return new ResultTable(CurveFields.LIKELIHOOD, CurveFields.points(result));
    }

    public static List<ResultColumn> likelihoodCurvesColumns() {
        return Field.columns(CurveFields.LIKELIHOOD);
    }

    /** The columns of {@link #pivot} and {@link #mle} together. */
    public static ResultTable inference(InferenceResult result) {
        return new ResultTable(VariableFields.INFERENCE, Effect.of(result));
    }

    public static List<ResultColumn> inferenceColumns() {
        return Field.columns(VariableFields.INFERENCE);
    }

    /** Two rows, {@code selective} and {@code naive}. */
    public static ResultTable coverage(CoverageResult result) {
        return new ResultTable(CoverageFields.COVERAGE, CoverageFields.methods(result));
    }

    public static List<ResultColumn> coverageColumns() {
        return Field.columns(CoverageFields.COVERAGE);
    }
}
