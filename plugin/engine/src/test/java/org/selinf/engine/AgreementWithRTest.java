package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Scored;
import org.selinf.engine.testing.Sheet;

/** Naive figures against R's, on a synthetic table. {@code resources/r/make.R} wrote both. */
class AgreementWithRTest {
    private static final Sheet TABLE = Sheet.read("/r/table.csv");
    private static final Sheet COEFFICIENTS = Sheet.read("/r/coefficients.csv");
    private static final Sheet PREDICTIONS = Sheet.read("/r/predictions.csv");
    private static final List<String> MODEL = List.of("x1", "x2", "site");

    /** In percent. */
    private static final double SIX_DIGITS = 1e-4;

    /** A case's name is its family, and then its roles and covariance. */
    private static Cohort cohort(String name, List<String> predictors) {
        String[] words = name.split(" ");
        Family family = Family.valueOf(words[0].toUpperCase(Locale.ROOT));
        String response = Map.of("gaussian", "size", "logistic", "ill", "poisson", "count", "cox", "time")
                .get(words[0]);
        SelectionOptions options = SelectionOptions.forResponse(response)
                .withDefaults(Defaults.TWO)
                .withFamily(family)
                .withExcluded(TABLE.names().stream()
                        .filter(column -> !predictors.contains(column) && !column.equals(response))
                        .toList());
        for (String word : words) {
            options = switch (word) {
                case "cox" -> options.withStatus("status");
                case "weights" -> options.withWeights("w");
                case "exposure" -> options.withExposure("years");
                case "offset" -> options.withOffset("shift");
                case "cluster" -> options.withCluster("clinic");
                case "sandwich" -> options.withCovariance(Covariance.SANDWICH);
                default -> options;
            };
        }
        return new Cohort(TABLE, options);
    }

    private static int[] rowsOf(Sheet expected, String name) {
        int[] rows = IntStream.range(0, expected.rows())
                .filter(i -> expected.texts("case")[i].equals(name))
                .toArray();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static InferenceResult regression(String name) {
        return SelectiveInference.inferReported(
                cohort(name, MODEL).select(), TABLE, MODEL, Analyses.DEFAULTS, Analyses.ONE_THREAD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian",
                "gaussian weights",
                "logistic weights",
                "poisson",
                "poisson exposure",
                "poisson offset",
                "poisson exposure offset weights",
                "cox",
                "cox weights",
                "gaussian weights sandwich",
                "logistic weights sandwich",
                "poisson exposure sandwich",
                "gaussian cluster",
                "gaussian weights cluster scaled",
                "logistic cluster scaled",
                "poisson exposure cluster scaled",
                "poisson exposure weights cluster scaled"
            })
    void everyFigureToSixDigits(String name) {
        InferenceResult result = regression(name);
        for (int row : rowsOf(COEFFICIENTS, name)) {
            String term = COEFFICIENTS.texts("term")[row];
            Estimate naive = Analyses.variable(result, term).naive();
            Map.of(
                            "estimate",
                            naive.value(),
                            "se",
                            naive.stdError(),
                            "lower",
                            naive.lower(),
                            "upper",
                            naive.upper(),
                            "p",
                            naive.pValue())
                    .forEach((figure, value) -> assertThat(value)
                            .as(term + " " + figure)
                            .isCloseTo(
                                    COEFFICIENTS.numbers(figure)[row],
                                    within(1e-6 * COEFFICIENTS.numbers(figure.equals("p") ? "p" : "se")[row])));
        }
    }

    /**
     * For a {@code glm}, {@code vcovCL} is not quite the jackknife, as the script explains. {@code coxph}'s robust errors make no allowance for leverage, so they are only near the engine's. The "refitted" cases
     * leave out each cluster and fit again, which the engine takes one step towards.
     */
    @ParameterizedTest
    @CsvSource({
        "logistic cluster, 1",
        "cox sandwich, 5",
        "cox cluster, 15",
        "cox cluster refitted, 3",
        "cox weights cluster refitted, 3"
    })
    void robustErrorsAndTheirIntervals(String name, double percent) {
        InferenceResult result = regression(name);
        for (int row : rowsOf(COEFFICIENTS, name)) {
            Estimate naive =
                    Analyses.variable(result, COEFFICIENTS.texts("term")[row]).naive();
            double estimate = COEFFICIENTS.numbers("estimate")[row];
            double error = COEFFICIENTS.numbers("se")[row];
            assertThat(naive.value()).isCloseTo(estimate, withinPercentage(SIX_DIGITS));
            assertThat(naive.stdError()).isCloseTo(error, withinPercentage(percent));
            assertThat((naive.upper() - naive.value()) / naive.stdError())
                    .as("the quantile")
                    .isCloseTo((COEFFICIENTS.numbers("upper")[row] - estimate) / error, withinPercentage(SIX_DIGITS));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"logistic", "poisson exposure", "cox"})
    void withNothingToAdjustForPredictionsAreThoseOfThePlainFit(String name) {
        Scored scored = Scored.of(
                cohort(name, List.of("x1", "x2", "site", "spare"))
                        .plain("x1", "x2", "site")
                        .select(),
                TABLE);
        int[] rows = rowsOf(PREDICTIONS, name);
        for (int i = 0; i < rows.length; i++) {
            Prediction prediction = scored.rows().get(i);
            assertThat(prediction.value())
                    .isCloseTo(PREDICTIONS.numbers("value")[rows[i]], withinPercentage(SIX_DIGITS));
            assertThat(prediction.lower())
                    .isCloseTo(PREDICTIONS.numbers("lower")[rows[i]], withinPercentage(SIX_DIGITS));
            assertThat(prediction.upper())
                    .isCloseTo(PREDICTIONS.numbers("upper")[rows[i]], withinPercentage(SIX_DIGITS));
        }
        assertThat(scored.fit().concordance()).isCloseTo(PREDICTIONS.numbers("concordance")[rows[0]], within(1e-12));
    }
}
