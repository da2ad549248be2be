package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.InferenceOptions;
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
    private static Map<String, String> row(ResultTable table, int row) {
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
                        + " naive_holm_p_value=0.02, naive_bh_p_value=0.03}");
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
                .containsOnlyKeys("variable", "verdict", "role");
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
                                + " seed=9007199254740993, fingerprint=c0ffee}");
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

    /** Users' workflows address columns by these names, so the manual is where they are pinned. */
    @Test
    void theManualListsExactlyTheseKeysAndLabels() throws IOException {
        String manual = Files.readString(Path.of("../../docs/reading-results.md"));
        List<String> listed = Pattern.compile("(?m)^\\| `(\\w+)` \\| (.+?) \\|")
                .matcher(manual.substring(manual.indexOf("## Columns")))
                .results()
                .map(match -> match.group(1) + ": " + match.group(2))
                .toList();
        assertThat(Stream.of(
                                ResultTables.inferenceColumns(),
                                ResultTables.pivotCurvesColumns(),
                                ResultTables.likelihoodCurvesColumns(),
                                ResultTables.selectedVariablesColumns(),
                                ResultTables.runSummaryColumns(),
                                ResultTables.coverageColumns())
                        .flatMap(List::stream)
                        .map(column -> column.key() + ": " + column.label()))
                .hasSameElementsAs(listed);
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
