package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.VariableResult;

class ResultTablesTest {
    private static final VariableResult DISTINCT = new VariableResult(
            "x",
            Role.ADDED,
            2,
            new Estimate(1, 2, 3, 4, 0.01, 0.02, 0.03),
            new Estimate(5, 6, 7, 8, 0.4, 0.5, 0.6),
            List.of(new CurvePoint(-1, 0.1, 0.2, -3, -4), new CurvePoint(1, 0.7, 0.8, -5, -6)));

    /** The cells that are not missing, as {@code key=value} in column order. */
    static Map<String, String> row(ResultTable table, int row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int c = 0; c < table.columns().size(); c++) {
            ResultColumn column = table.columns().get(c);
            if (!table.isMissing(row, c)) {
                cells.put(
                        column.key(),
                        switch (column.type()) {
                            case TEXT -> table.text(row, c);
                            case NUMBER -> Double.toString(table.number(row, c));
                            case INT -> Integer.toString(table.intValue(row, c));
                            case LONG -> Long.toString(table.longValue(row, c));
                        });
            }
        }
        return cells;
    }

    private static List<String> verdicts(InferenceResult result) {
        ResultTable table = ResultTables.pivot(result);
        return IntStream.range(0, table.rowCount())
                .mapToObj(r -> row(table, r).get("verdict"))
                .toList();
    }

    @Test
    void eachFigureIsUnderItsKey() {
        assertThat(row(ResultTables.inference(Results.gaussian(List.of(DISTINCT))), 0))
                .hasToString("{variable=x, estimate=1.0, std_error=2.0, naive_lower=3.0, naive_upper=4.0,"
                        + " naive_p_value=0.01, mle=5.0, mle_std_error=6.0, lower=7.0, upper=8.0, p_value=0.4,"
                        + " verdict=does not survive, role=added, holm_p_value=0.5, bh_p_value=0.6,"
                        + " naive_holm_p_value=0.02, naive_bh_p_value=0.03, column=x}");
    }

    @Test
    void oddsRatiosAreTheExponentials() {
        assertThat(row(ResultTables.inference(Results.logistic(List.of(DISTINCT))), 0))
                .contains(
                        entry("odds_ratio", "" + Math.exp(5)),
                        entry("odds_ratio_lower", "" + Math.exp(7)),
                        entry("odds_ratio_upper", "" + Math.exp(8)),
                        entry("naive_odds_ratio", "" + Math.exp(1)),
                        entry("naive_odds_ratio_lower", "" + Math.exp(3)),
                        entry("naive_odds_ratio_upper", "" + Math.exp(4)));
    }

    @Test
    void anOddsRatioBeyondADoubleIsMissing() {
        ResultTable table = ResultTables.mle(
                Results.logistic(List.of(Results.variable("up", 6, 1e-8), Results.variable("down", -6, 1e-8))));
        assertThat(row(table, 0)).containsKey("mle").doesNotContainKey("odds_ratio");
        assertThat(row(table, 1)).containsKey("mle").doesNotContainKey("odds_ratio");
    }

    @Test
    void aMissingEstimateHasNoNumbers() {
        assertThat(row(ResultTables.inference(Results.logistic(Results.typical())), 3))
                .containsOnlyKeys("variable", "verdict", "role", "column");
    }

    @Test
    void verdictsFollowTheLevel() {
        assertThat(verdicts(Results.gaussian(Results.typical())))
                .containsExactly("supported", "does not survive", "inconclusive", "no estimate");
        assertThat(verdicts(Results.gaussian(
                        Results.typical(), InferenceOptions.withDefaults().withLevel(0.6))))
                .containsExactly("supported", "supported", "does not survive", "no estimate");
    }

    @Test
    void curvesHaveARowPerPoint() {
        InferenceResult result = Results.gaussian(List.of(Results.missing("none"), DISTINCT));
        assertThat(ResultTables.pivotCurves(result).rowCount()).isEqualTo(2);
        assertThat(row(ResultTables.pivotCurves(result), 1))
                .hasToString("{variable=x, value=1.0, pivot=0.7, naive_pivot=0.8}");
        assertThat(row(ResultTables.likelihoodCurves(result), 0))
                .hasToString("{variable=x, value=-1.0, log_likelihood=-3.0, naive_log_likelihood=-4.0}");
    }

    @Test
    void theRunSummaryKeepsTheSeedExactly() {
        assertThat(row(
                        ResultTables.runSummary(
                                Results.logistic(Results.typical()).selection()),
                        0))
                .hasToString(
                        "{response=relapse, family=logistic, event=yes, events=160, rows_used=1462, rows_dropped=7,"
                                + " candidates=1200, selected=4, selector=lasso, lambda=3.5, ridge=0.025, randomizer=gaussian,"
                                + " randomizer_scale=0.875, selection_share=0.6666666666666666, sigma=1.25,"
                                + " sigma_method=from the event rate, covariance=model, intercept=0.5,"
                                + " seed=9007199254740993, fingerprint=c0ffee, defaults=1, noise_shape=independent,"
                                + " factors=levels, score_noise=1.25, non_negative=no, penalty_weights=0, stability_draws=0}");
    }

    @Test
    void aVariableThatIsAlwaysInHasNoSignOrOrder() {
        List<VariableResult> variables =
                List.of(Results.withRole(Role.ALWAYS, DISTINCT), Results.variable("site=B", -5, 1));
        ResultTable table =
                ResultTables.selectedVariables(Results.gaussian(variables).selection());
        assertThat(row(table, 0)).hasToString("{variable=x, column=x, role=always}");
        assertThat(row(table, 1))
                .hasToString(
                        "{variable=site=B, column=site, role=selected, sign=-1, order=1, penalised_coefficient=-0.25}");
    }

    @Test
    void coverageHasASelectiveAndANaiveRow() {
        ResultTable table = ResultTables.coverage(Results.coverage(300, 0.75));
        assertThat(row(table, 0))
                .hasToString(
                        "{method=selective, coverage=0.75, mean_length=0.55, intervals=300, simulation_error=0.025,"
                                + " missed_below=0.1, missed_above=0.15, mean_length_in_std_errors=5.5,"
                                + " bias_in_std_errors=0.02, level=0.95, truth=null, replications=500}");
        assertThat(row(table, 1)).contains(entry("method", "naive"), entry("coverage", "0.35"));
    }

    @Test
    void columnsAreDistinctAndKnownWithoutData() {
        InferenceResult empty = Results.gaussian(List.of());
        Map.of(
                        ResultTables.selectedVariables(empty.selection()), ResultTables.selectedVariablesColumns(),
                        ResultTables.runSummary(empty.selection()), ResultTables.runSummaryColumns(),
                        ResultTables.pivot(empty), ResultTables.pivotColumns(),
                        ResultTables.pivotCurves(empty), ResultTables.pivotCurvesColumns(),
                        ResultTables.mle(empty), ResultTables.mleColumns(),
                        ResultTables.likelihoodCurves(empty), ResultTables.likelihoodCurvesColumns(),
                        ResultTables.inference(empty), ResultTables.inferenceColumns(),
                        ResultTables.coverage(Results.coverage(0, 0)), ResultTables.coverageColumns())
                .forEach((table, columns) -> {
                    assertThat(table.columns()).isEqualTo(columns);
                    assertThat(columns)
                            .map(ResultColumn::key)
                            .doesNotHaveDuplicates()
                            .allMatch(k -> k.matches("[a-z_]+"));
                    assertThat(columns).map(ResultColumn::label).doesNotHaveDuplicates();
                });
        assertThat(ResultTables.inferenceColumns())
                .containsAll(ResultTables.pivotColumns())
                .containsAll(ResultTables.mleColumns());
    }

    @Test
    void onlyTheFamilysOwnRatioIsFilled() {
        assertThat(row(ResultTables.inference(Studies.result(Family.POISSON, List.of(DISTINCT))), 0))
                .contains(
                        entry("rate_ratio", "" + Math.exp(5)),
                        entry("rate_ratio_lower", "" + Math.exp(7)),
                        entry("naive_rate_ratio_upper", "" + Math.exp(4)))
                .doesNotContainKeys("odds_ratio", "hazard_ratio");
        assertThat(row(ResultTables.mle(Studies.result(Family.COX, List.of(DISTINCT))), 0))
                .contains(entry("hazard_ratio", "" + Math.exp(5)), entry("naive_hazard_ratio", "" + Math.exp(1)))
                .doesNotContainKeys("odds_ratio", "rate_ratio");
    }

    @Test
    void aLevelNamesItsColumnReferenceTestAndFrequency() {
        InferenceResult result =
                Studies.result(Family.GAUSSIAN, Studies.options(Family.GAUSSIAN).withStability(20), Studies.mixed(1));
        assertThat(row(ResultTables.pivot(result), 2))
                .contains(
                        entry("variable", "site=C"),
                        entry("column", "site"),
                        entry("reference", "A"),
                        entry("column_p_value", "0.003"),
                        entry("selection_frequency", "0.8"));
        assertThat(row(ResultTables.selectedVariables(result.selection()), 2))
                .contains(entry("selection_frequency", "0.8"));
        assertThat(row(ResultTables.stability(result.selection()), 2))
                .hasToString("{variable=twin, selection_frequency=0.55, selected=no}");
    }

    @Test
    void theRunSummaryHasTheRolesAndTheCovarianceThatWasUsed() {
        SelectionOptions options = Studies.options(Family.POISSON)
                .withCluster("town")
                .withWeights("w")
                .withOffset("o")
                .withStop(StopRule.BIC);
        assertThat(row(ResultTables.runSummary(Studies.summary(Family.POISSON, options, List.of())), 0)
                        .toString())
                .contains("covariance=sandwich")
                .endsWith("defaults=2, noise_shape=matched, factors=whole, degrees_of_freedom=39, score_noise=1.5,"
                        + " exposure=years, offset=o, weights=w, rows_without_weight=3, cluster=town, clusters=40,"
                        + " stop_rule=bic, non_negative=no, penalty_weights=0, stability_draws=0}");
    }

    private static String released(List<ResultColumn> columns) {
        return ResultTables.releasedColumnsOnly(columns).stream()
                .map(ResultColumn::label)
                .collect(Collectors.joining(", "));
    }

    /** Saved workflows address columns by these labels. */
    @Test
    void theReleasedColumnsComeFirstAndCanBeHadAlone() {
        String details = "Role, P-Value (Holm), P-Value (BH), Naive P-Value (Holm), Naive P-Value (BH), Odds Ratio,"
                + " Odds Ratio Lower, Odds Ratio Upper, Naive Odds Ratio, Naive Odds Ratio Lower, Naive Odds Ratio Upper";
        assertThat(released(ResultTables.pivotColumns()))
                .isEqualTo("Variable, Coeff., CI Lower, CI Upper, P-Value, Verdict, Naive Coeff., Naive CI Lower,"
                        + " Naive CI Upper, Naive P-Value, " + details);
        assertThat(released(ResultTables.inferenceColumns())).endsWith("Verdict, " + details);
        assertThat(released(ResultTables.mleColumns()))
                .isEqualTo(
                        "Variable, Coeff., Std. Err., Naive Coeff., Naive Std. Err., Role, Odds Ratio, Naive Odds Ratio");
        assertThat(released(ResultTables.selectedVariablesColumns()))
                .isEqualTo("Variable, Column, Role, Sign, Order, Penalised Coeff.");
        assertThat(released(ResultTables.runSummaryColumns()))
                .isEqualTo(
                        "Target, Family, Event, Events, Rows Used, Rows Dropped, Candidates, Selected, Selector, Lambda,"
                                + " Ridge, Steps, Threshold, Randomizer, Noise Scale, Selection Share, Sigma, Sigma Method,"
                                + " Covariance, Intercept, Seed, Fingerprint");
        assertThat(released(ResultTables.pivotCurvesColumns())).isEqualTo("Variable, Value, Pivot, Naive Pivot");
        assertThat(released(ResultTables.likelihoodCurvesColumns()))
                .isEqualTo("Variable, Value, Log-Likelihood, Naive Log-Likelihood");
        assertThat(released(ResultTables.coverageColumns()))
                .isEqualTo("Method, Coverage, Mean Length, Intervals, Simulation Error, Missed Below, Missed Above,"
                        + " Mean Length (Std. Err.), Bias (Std. Err.), Level, Truth, Replications");
        assertThat(row(ResultTables.mle(Results.gaussian(List.of(DISTINCT))).releasedColumnsOnly(), 0))
                .hasToString("{variable=x, mle=5.0, mle_std_error=6.0, estimate=1.0, std_error=2.0, role=added}");
    }

    /** The manual gives naive columns and the ends of a ratio by rule, and a label only where it does not spell its key. */
    @Test
    void theManualNamesEveryColumn() throws IOException {
        String manual =
                Files.readString(Path.of("../../docs/reading-results.md")).replaceAll("\s+", " ");
        Stream.of(
                        ResultTables.inferenceColumns(),
                        ResultTables.pivotCurvesColumns(),
                        ResultTables.likelihoodCurvesColumns(),
                        ResultTables.selectedVariablesColumns(),
                        ResultTables.runSummaryColumns(),
                        ResultTables.stabilityColumns(),
                        ResultTables.equationColumns(),
                        ResultTables.predictionSummaryColumns(),
                        ResultTables.coverageColumns())
                .flatMap(List::stream)
                .forEach(column -> {
                    String key = column.key().replaceAll("^naive_|(?<=ratio)_(lower|upper)$", "");
                    assertThat(manual).contains("`" + key + "`");
                    String spelled = column.label().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
                    if (!spelled.equals(column.key()) && !column.key().startsWith("naive_")) {
                        assertThat(manual).contains("`" + key + "` *" + column.label() + "*");
                    }
                });
    }

    @Test
    void aWrongReadNamesTheCell() {
        ResultTable table = ResultTables.inference(Results.gaussian(Results.typical()));
        assertThatIllegalStateException()
                .isThrownBy(() -> table.number(0, 0))
                .withMessage("Row 0 of variable is of type TEXT.");
        assertThatIllegalStateException()
                .isThrownBy(() -> table.number(3, 1))
                .withMessage("Row 3 of estimate is missing.");
    }
}
