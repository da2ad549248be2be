package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Scored;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Predictions, their intervals and the checks of the fit. */
class PredictorTest {
    private static final int ROWS = 300;
    private static final Cohort NUMBERS = Cohort.of(Family.GAUSSIAN, 1, ROWS);

    static Stream<Arguments> methods() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Arrays.stream(Selector.values()).map(selector -> Arguments.of(family, selector)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theEquationGivesThePredictionsWhateverTheColumnOrder(Family family, Selector selector) {
        SelectionModel model = Cohort.of(family, 1, ROWS)
                .weighted()
                .with(options -> options.withSelector(selector).withAlways(List.of("sex")))
                .select();
        Sheet fresh = Cohort.of(family, 2, 20).sheet();
        Scored scored = Scored.of(model, fresh);
        List<EquationTerm> equation = scored.summary().equation();
        assertThat(equation.stream().skip(1).map(EquationTerm::name))
                .isEqualTo(Analyses.names(SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD)));
        for (int i = 0; i < fresh.rows(); i++) {
            int row = i;
            double linear = equation.get(0).estimate()
                    + equation.stream()
                            .skip(1)
                            .mapToDouble(term -> term.estimate() * fresh.numbers(term.name())[row])
                            .sum();
            double expected =
                    switch (family) {
                        case GAUSSIAN -> linear;
                        case LOGISTIC -> 1 / (1 + Math.exp(-linear));
                        case POISSON -> fresh.numbers("years")[i] * Math.exp(linear);
                        case COX -> Math.exp(linear);
                    };
            Prediction prediction = scored.rows().get(i);
            assertThat(prediction.value())
                    .isCloseTo(expected, within(1e-10))
                    .isStrictlyBetween(prediction.lower(), prediction.upper());
            assertThat(prediction.predictedClass())
                    .isEqualTo(Optional.of(expected > 0.5 ? "1" : "0").filter(label -> family == Family.LOGISTIC));
        }
        List<String> needed = new ArrayList<>(model.predictionSpec().orElseThrow().inputs().stream()
                .map(Column::name)
                .toList());
        Collections.reverse(needed);
        Scored bare = Scored.of(model, fresh.only(needed));
        assertThat(bare.rows()).isEqualTo(scored.rows());
        assertThat(bare.summary().fit()).isEmpty();
        assertThat(bare.summary().warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void withNothingSelectedItPredictsTheMean(Family family) {
        Cohort cohort = Cohort.of(family, 1, ROWS).weighted().plain();
        Sheet sheet = cohort.sheet();
        double[] years = family == Family.POISSON ? sheet.numbers("years") : Vectors.filled(ROWS, 1);
        double mean = family == Family.COX
                ? 1
                : Vectors.dot(sheet.numbers("w"), sheet.numbers("y")) / Vectors.dot(sheet.numbers("w"), years);
        assertThat(Scored.of(cohort.select(), sheet).values())
                .containsExactly(Vectors.scaled(mean, years), within(1e-9));
    }

    /** The textbook's intervals for a weighted straight line. σ is given, so the interval for the mean is the normal one. */
    @Test
    void withNothingToAdjustForTheIntervalsAreThoseOfLeastSquares() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, 20).weighted().plain("x1").with(options -> options.withSigma(3));
        RealVector w = new ArrayRealVector(cohort.sheet().numbers("w"));
        RealVector y = new ArrayRealVector(cohort.sheet().numbers("y"));
        RealVector raw = new ArrayRealVector(cohort.sheet().numbers("x1"));
        RealVector x = raw.mapSubtract(raw.dotProduct(w) / w.getL1Norm());
        double spread = x.dotProduct(x.ebeMultiply(w));
        RealVector fitted =
                x.mapMultiply(y.dotProduct(x.ebeMultiply(w)) / spread).mapAdd(y.dotProduct(w) / w.getL1Norm());
        double residualVariance = y.subtract(fitted).map(e -> e * e).dotProduct(w) / 18;
        List<Prediction> rows = Scored.of(cohort.select(), cohort.sheet()).rows();
        for (int i = 0; i < rows.size(); i++) {
            double variance = 9 * (1 / w.getL1Norm() + x.getEntry(i) * x.getEntry(i) / spread);
            assertThat(rows.get(i).upper())
                    .isCloseTo(
                            fitted.getEntry(i)
                                    + new NormalDistribution().inverseCumulativeProbability(0.95) * Math.sqrt(variance),
                            within(1e-7));
            assertThat(rows.get(i).newLower())
                    .isCloseTo(
                            fitted.getEntry(i)
                                    - new TDistribution(18).inverseCumulativeProbability(0.95)
                                            * Math.sqrt(variance + residualVariance / w.getEntry(i)),
                            within(1e-7));
        }
    }

    /** For one screened predictor with the score z, h = Φ((z − threshold)/τ), whose derivatives are known. */
    @Test
    void theJointEstimateTakesLogHToSecondOrder() {
        Synthetic data = Synthetic.gaussian(1, 40, 1, 0, 3);
        RealVector x = new ArrayRealVector(data.x()[0]).mapSubtract(StatUtils.mean(data.x()[0]));
        double z = x.unitVector().dotProduct(new ArrayRealVector(data.y()));
        double tau = 0.7;
        double u = 0.4;
        Scored scored = Scored.of(
                Analyses.select(
                        data.table(),
                        Synthetic.OPTIONS
                                .withSigma(1)
                                .withSelector(Selector.SCREENING)
                                .withThreshold(z - u * tau)
                                .withRandomizerScale(tau)
                                .withPerturbation(new Perturbation(data.names(), new double[1][1]))),
                data.table());
        NormalDistribution normal = new NormalDistribution();
        double hazard = normal.density(u) / normal.cumulativeProbability(u);
        EquationTerm slope = scored.summary().equation().get(1);
        assertThat(slope.estimate() * x.getNorm()).isCloseTo(z - hazard / tau, within(1e-9));
        assertThat(slope.stdError() * x.getNorm())
                .isCloseTo(Math.sqrt(1 + hazard * (hazard + u) / (tau * tau)), within(1e-9));

        // A new observation adds the spread about these predictions, not about the refit's.
        Prediction first = scored.rows().get(0);
        double variance = 1.0 / 40
                + Math.pow(x.getEntry(0) * slope.stdError(), 2)
                + Math.pow(new ArrayRealVector(data.y()).getDistance(new ArrayRealVector(scored.values())), 2) / 38;
        assertThat(first.newUpper() - first.value())
                .isCloseTo(
                        new TDistribution(38).inverseCumulativeProbability(0.95) * Math.sqrt(variance), within(1e-7));
    }

    /** On pure noise the true mean is 0 in every row. The naive interval is that of the same columns named in advance. */
    @ParameterizedTest
    @EnumSource(names = {"LASSO", "STEPWISE"})
    void intervalsForTheMeanCoverAfterSelection(Selector selector) {
        List<Double> selective = new ArrayList<>();
        List<Double> naive = new ArrayList<>();
        SelectionOptions options = Synthetic.OPTIONS.withDefaults(Defaults.TWO);
        Sheet fresh = Sheet.of(Synthetic.gaussian(-1, 20, 15, 0.3));
        for (int seed = 0; seed < 300; seed++) {
            Sheet sheet = Sheet.of(Synthetic.gaussian(31L * seed, 60, 15, 0.3));
            SelectionModel model = Analyses.select(
                    sheet,
                    selector == Selector.LASSO
                            ? options.withSeed(seed)
                            : options.withSeed(seed).withSelector(selector).withSteps(2));
            if (!model.summary().variables().isEmpty()) {
                selective.add(shareAroundZero(Scored.of(model, fresh)));
                naive.add(shareAroundZero(Scored.of(
                        new Cohort(sheet, options)
                                .plain(model.summary().columns().toArray(String[]::new))
                                .select(),
                        fresh)));
            }
        }
        assertThat(selective.stream().mapToDouble(share -> share).average().orElseThrow())
                .isBetween(0.87, 0.95);
        assertThat(naive.stream().mapToDouble(share -> share).average().orElseThrow())
                .isLessThan(0.8);
    }

    private static double shareAroundZero(Scored scored) {
        return scored.rows().stream()
                .mapToDouble(row -> row.lower() < 0 && row.upper() > 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void aMissingCellOrAnUnseenLevelCostsItsRowAndOneWarning() {
        SelectionModel model = NUMBERS.plain("x1", "site").select();
        Scored scored = Scored.of(
                model,
                NUMBERS.sheet()
                        .withCell("x1", 0, Double.NaN)
                        .withCell("site", 1, null)
                        .withCell("site", 2, "z")
                        .withCell("site", 3, "A")
                        .withCell("x5", 4, Double.NaN));
        assertThat(scored.rows().subList(0, 4)).containsOnly(Prediction.MISSING);
        assertThat(scored.rows().subList(4, ROWS))
                .isEqualTo(Scored.of(model, NUMBERS.sheet()).rows().subList(4, ROWS));
        assertThat(scored.summary().missing()).isEqualTo(4);
        assertThat(scored.fit().rows()).isEqualTo(ROWS - 4);
        assertThat(scored.summary().warnings())
                .singleElement()
                .asString()
                .contains("4 rows of 300", "1 with a missing cell in 'x1'", "2 with a value of 'site'");
    }

    @Test
    void rowsFarOutsideArePredictedAndCounted() {
        Scored scored = Scored.of(
                NUMBERS.select(),
                NUMBERS.sheet().withCell("x1", 0, 40).withCell("x1", 1, -40).withCell("x1", 2, 4));
        assertThat(scored.summary().missing()).isZero();
        assertThat(scored.summary().warnings())
                .singleElement()
                .asString()
                .contains("2 rows of 300", "far outside", "'x1'");
    }

    @Test
    void aLevelWithNoEventsIsLeftOutOfTheAverageRow() {
        Cohort cohort = Cohort.of(Family.COX, 1, 400, 5, true)
                .edited(sheet -> sheet.withNumbers(
                        "status", i -> sheet.numbers("status")[i] * (1 - sheet.numbers("site=d")[i])));
        Scored scored = Scored.of(cohort.select(), cohort.sheet());
        for (int i = 0; i < 400; i++) {
            Prediction row = scored.rows().get(i);
            assertThat(row.isMissing())
                    .isEqualTo(cohort.sheet().texts("site")[i].equals("d"));
            assertThat(row.isMissing() || row.lower() > 0.005 && row.upper() < 200)
                    .as("a usable interval in " + row)
                    .isTrue();
        }
        assertThat(scored.summary().warnings()).singleElement().asString().contains("no finite estimate");
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGISTIC", "POISSON"})
    void aLevelWithNoEventsCostsOnlyItsOwnRows(Family family) {

        Cohort cohort = Cohort.of(family, 1, 400, 5, true)
                .edited(sheet -> sheet.withNumbers("y", i -> sheet.numbers("y")[i] * (1 - sheet.numbers("site=d")[i])));
        Scored scored = Scored.of(cohort.select(), cohort.sheet());
        for (int i = 0; i < 400; i++) {
            Prediction row = scored.rows().get(i);
            assertThat(row.isMissing())
                    .isEqualTo(cohort.sheet().texts("site")[i].equals("d"));
            assertThat(row.isMissing() || row.upper() < 20 * row.lower())
                    .as("a usable interval in " + row)
                    .isTrue();
        }
        assertThat(scored.summary().warnings())
                .singleElement()
                .asString()
                .contains("100 rows of 400", "no finite estimate");
    }

    @Test
    void oneErrorNamesEveryColumnThatIsAbsentOrOfAnotherType() {
        Cohort cohort = Cohort.of(Family.POISSON, 1, ROWS).plain("x1", "x3", "site");
        Sheet wrong = cohort.sheet()
                .without("x1", "years", "x5")
                .withTexts("x3", i -> "low")
                .withNumbers("site", i -> i);
        assertThatThrownBy(() -> SelectivePredictor.check(
                        cohort.select().predictionSpec().orElseThrow(), wrong.columns()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "'x1' is absent", "'years' is absent", "'x3' must hold numbers", "'site' must hold text")
                .hasMessageNotContaining("x5");
    }

    @ParameterizedTest
    @CsvSource({"x1, Infinity", "years, 0", "years, -1", "years, Infinity"})
    void anImpossibleCellIsRefusedByColumnAndRow(String column, double value) {
        Cohort cohort = Cohort.of(Family.POISSON, 1, ROWS);
        assertThatThrownBy(() -> Scored.of(cohort.select(), cohort.sheet().withCell(column, 16, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'" + column + "'", "row 17");
    }

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "LOGISTIC", "POISSON"})
    void theChecksOfTheFitAreThoseOfTheRows(Family family) {
        int rows = 2_500;
        Sheet fresh = Cohort.of(family, 2, rows).sheet();
        Scored scored = Scored.of(Cohort.of(family, 1, rows).select(), fresh);
        double[] y = fresh.numbers("y");
        double[] predicted = scored.values();
        double squares = StatUtils.sumSq(
                new ArrayRealVector(y).subtract(new ArrayRealVector(predicted)).toArray());
        FitCheck fit = scored.fit();
        assertThat(fit.rootMeanSquaredError()).isCloseTo(Math.sqrt(squares / rows), within(1e-10));
        assertThat(fit.explained()).isCloseTo(1 - squares / (rows * StatUtils.populationVariance(y)), within(1e-10));
        assertThat(fit.points()).hasSize(2_000);
        assertThat(StatUtils.variance(fit.points().stream()
                        .mapToDouble(FitCheck.Point::residual)
                        .toArray()))
                .isCloseTo(1, within(0.15));
        if (family == Family.GAUSSIAN) {
            assertThat(fit.shareInside())
                    .isCloseTo(Scored.LEVEL, within(0.025))
                    .isEqualTo(IntStream.range(0, rows)
                                    .filter(i -> y[i] > scored.rows().get(i).newLower()
                                            && y[i] < scored.rows().get(i).newUpper())
                                    .count()
                            / (double) rows);
            return;
        }
        if (family == Family.LOGISTIC) {
            assertThat(fit.accuracy())
                    .isEqualTo(IntStream.range(0, rows)
                                    .filter(i -> Math.rint(predicted[i]) == y[i])
                                    .count()
                            / (double) rows);
        }
        int[] ascending = IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> predicted[i]))
                .mapToInt(i -> i)
                .toArray();
        assertThat(fit.calibration()).hasSize(10);
        for (int bin = 0; bin < 10; bin++) {
            int[] tenth = Arrays.copyOfRange(ascending, 250 * bin, 250 * (bin + 1));
            assertThat(fit.calibration().get(bin).predicted())
                    .isCloseTo(StatUtils.mean(Vectors.pick(predicted, tenth)), within(1e-10));
            assertThat(fit.calibration().get(bin).observed())
                    .isCloseTo(StatUtils.mean(Vectors.pick(y, tenth)), within(1e-10));
        }
    }

    /** With ties in the times and in the predictions. */
    @Test
    void concordanceCountsThePairs() {
        Cohort cohort = Cohort.of(Family.COX, 1, ROWS).plain("site");
        Scored scored = Scored.of(cohort.select(), cohort.sheet());
        double[] time = cohort.sheet().numbers("y");
        double[] status = cohort.sheet().numbers("status");
        double[] hazard = scored.values();
        double expected = IntStream.range(0, ROWS)
                .filter(i -> status[i] == 1)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, ROWS)
                        .filter(j -> time[j] > time[i] || time[j] == time[i] && status[j] == 0)
                        .mapToDouble(j -> (1 + Math.signum(hazard[i] - hazard[j])) / 2))
                .average()
                .orElseThrow();
        assertThat(scored.fit().concordance()).isCloseTo(expected, within(1e-12));
    }
}
