package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.selinf.engine.report.ResultTablesTest.row;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;

class PredictionReportsTest {
    private static final Optional<String> NONE = Optional.empty();

    private static List<String> labels(PredictionColumns columns) {
        return columns.columns().stream().map(ResultColumn::label).toList();
    }

    @Test
    void aNumberHasTwoIntervals() {
        PredictionColumns columns = PredictionColumns.of("y", PredictionKind.NUMBER, NONE, NONE);
        assertThat(labels(columns.withBothClasses()))
                .containsExactly("Prediction (y)", "CI Lower (y)", "CI Upper (y)", "New Lower (y)", "New Upper (y)");
        ResultTable cells = columns.cells(List.of(new Prediction(3, 2, 4, 1, 5, NONE), Prediction.MISSING));
        assertThat(row(cells, 0)).hasToString("{prediction=3.0, lower=2.0, upper=4.0, new_lower=1.0, new_upper=5.0}");
        assertThat(row(cells, 1)).isEmpty();
    }

    @Test
    void countsAndHazardsHaveOne() {
        for (PredictionKind kind : List.of(PredictionKind.COUNT, PredictionKind.HAZARD_RATIO)) {
            assertThat(PredictionColumns.of("y", kind, NONE, NONE).columns())
                    .map(ResultColumn::key)
                    .containsExactly("prediction", "lower", "upper");
        }
    }

    @Test
    void twoClassesAreNamedAsKnimesScorersExpect() {
        PredictionColumns columns =
                PredictionColumns.of("y", PredictionKind.PROBABILITY, Optional.of("yes"), Optional.of("no"));
        Prediction unlikely = new Prediction(0.25, 0.125, 0.5, Double.NaN, Double.NaN, Optional.of("no"));
        assertThat(row(columns.cells(unlikely), 0)).hasToString("{prediction=0.25, lower=0.125, upper=0.5, class=no}");
        PredictionColumns both = columns.withBothClasses();
        assertThat(labels(both))
                .containsExactly("P (y=yes)", "P (y=no)", "CI Lower (y=yes)", "CI Upper (y=yes)", "Prediction (y)");
        assertThat(both.cells(unlikely).number(0, 1)).isEqualTo(0.75);
        assertThat(row(both.cells(Prediction.MISSING), 0)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PredictionColumns.of("y", PredictionKind.PROBABILITY, NONE, NONE));
    }

    @Test
    void theSummaryAndTheEquationHaveEachFigureUnderItsKey() {
        PredictionSummary summary = Studies.predictions(PredictionKind.NUMBER, 10);
        assertThat(row(ResultTables.predictionSummary(summary), 0))
                .hasToString("{response=y, level=0.9, rows=5003, rows_missing=3, rows_checked=5000, rmse=5.04,"
                        + " explained=0.89, share_inside=0.875}");
        assertThat(row(ResultTables.equation(summary.equation()), 2))
                .hasToString("{variable=site=B, coefficient=-2.0, std_error=0.5}");
    }

    @Test
    void theTextGivesTheFiguresThatExist() {
        assertThat(TextReport.prediction(Studies.predictions(PredictionKind.NUMBER, 10))
                        .replaceAll("\\s+", " "))
                .contains("Predicted 5000 of 5003 rows", "87.5% of the observations lie in their 90% interval")
                .doesNotContain("Concordance", "Accuracy");
        assertThat(TextReport.prediction(Studies.predictions(PredictionKind.HAZARD_RATIO, 10)))
                .contains("known 'months' and 'status'", "Concordance: 0.712")
                .doesNotContain("Typical error");
        assertThat(Studies.allPredictions()
                        .map(s -> TextReport.prediction(s) + TextReport.equation(s.spec(), s.equation())))
                .allSatisfy(
                        text -> assertThat(text).matches("([ -~]{0,100}\n)+").contains("0.123457"));
    }

    @Test
    void thePageHasTheChecksTheEquationAndTheWarnings() {
        Markup page = Markup.parse(Pages.prediction(Studies.predictions(PredictionKind.PROBABILITY, 100)));
        assertThat(page.texts("pre")).containsExactly("s = -1.5\n  + 0.123457 * [dose]\n  - 2 * [site=B]");
        assertThat(page.text())
                .contains("Calibration", "the probability that 'y' is '2' is 1 / (1 + exp(-s))", "75.0% of the classes")
                .containsOnlyOnce("3 rows have no prediction.");
    }

    @Test
    void withoutATargetThePageSaysWhyItChecksNothing() {
        Markup page = Markup.parse(Pages.prediction(Studies.predictions(PredictionKind.NUMBER, Optional.empty())));
        assertThat(page.elements("svg")).isEmpty();
        assertThat(page.text()).contains("no row has both a prediction and a known 'y'", "The equation");
    }

    @Test
    void markupInANameIsShownAsItIsAndAMissingTermGivesNoFormula() {
        String name = "</pre><i a=\"b\">&amp;";
        PredictionSummary plain = Studies.predictions(PredictionKind.PROBABILITY, 100);
        PredictionSpec spec =
                new PredictionSpec(name, PredictionKind.PROBABILITY, Optional.of(name), Optional.of("no"), List.of());
        for (double estimate : new double[] {2, Double.NaN}) {
            List<EquationTerm> terms = List.of(plain.equation().get(0), new EquationTerm(name, estimate, estimate));
            Markup page = Markup.parse(Pages.prediction(
                    new PredictionSummary(plain.selection(), spec, 0.9, terms, 1, 0, plain.fit(), List.of(name))));
            assertThat(page.elements("i")).isEmpty();
            assertThat(page.texts("th")).contains(name);
            assertThat(page.texts("pre"))
                    .isEqualTo(estimate == 2 ? List.of("s = -1.5\n  + 2 * [" + name + "]") : List.of());
        }
    }
}
