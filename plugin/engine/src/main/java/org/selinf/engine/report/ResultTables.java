package org.selinf.engine.report;

import java.util.List;
import org.selinf.engine.internal.tables.CoverageFields;
import org.selinf.engine.internal.tables.CurveFields;
import org.selinf.engine.internal.tables.Field;
import org.selinf.engine.internal.tables.PredictionFields;
import org.selinf.engine.internal.tables.ReleasedColumns;
import org.selinf.engine.internal.tables.SelectionFields;
import org.selinf.engine.internal.tables.VariableFields;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.SelectionSummary;

/**
 * Results as tables. A table has the same columns for every result, and its {@code …Columns} method gives them without
 * one. So odds, rate and hazard ratios are there, as missing cells, for every family. New columns go last.
 */
public final class ResultTables {
    private ResultTables() {}

    /** One row per variable in the model. Sign and order are missing for those that are always in it. */
    public static ResultTable selectedVariables(SelectionSummary summary) {
        return new ResultTable(SelectionFields.VARIABLES, SelectionFields.chosen(summary));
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

    /** One row per predictor that any draw of the noise chose; no rows unless stability was asked for. */
    public static ResultTable stability(SelectionSummary summary) {
        return new ResultTable(SelectionFields.STABILITY, summary.stability());
    }

    public static List<ResultColumn> stabilityColumns() {
        return Field.columns(SelectionFields.STABILITY);
    }

    /** One row per term of the prediction equation, the intercept first. */
    public static ResultTable equation(List<EquationTerm> terms) {
        return new ResultTable(PredictionFields.EQUATION, terms);
    }

    public static List<ResultColumn> equationColumns() {
        return Field.columns(PredictionFields.EQUATION);
    }

    /** One row: how many rows were predicted, and the figures of the fit where the target was known. */
    public static ResultTable predictionSummary(PredictionSummary summary) {
        return new ResultTable(PredictionFields.SUMMARY, List.of(summary));
    }

    public static List<ResultColumn> predictionSummaryColumns() {
        return Field.columns(PredictionFields.SUMMARY);
    }

    /**
     * The columns of {@link ResultTable#releasedColumnsOnly}.
     *
     * @param columns what one of the {@code …Columns} methods gave
     */
    public static List<ResultColumn> releasedColumnsOnly(List<ResultColumn> columns) {
        return ReleasedColumns.of(columns);
    }
}
