package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Scattered;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Rows that were copied, and rows that discrete columns repeat by themselves. */
class RepeatedRowsTest {
    private static List<String> repeats(Cohort cohort) {
        return cohort.warnings().stream()
                .filter(warning -> warning.contains("are repeated"))
                .toList();
    }

    private static void assertRepeats(Cohort cohort, String... phrases) {
        assertThat(repeats(cohort)).singleElement().asString().contains(phrases);
    }

    /** The rows, and then the first of them again until there are so many. */
    private static Cohort extended(Cohort cohort, int rows) {
        return cohort.edited(sheet -> sheet.pick(IntStream.range(0, rows).map(i -> i % sheet.rows())));
    }

    /** Scores of 1 to 10 that go together, and a class that they all but determine. */
    private static Cohort scores(int rows) {
        Random random = new Random(1);
        Sheet sheet = Sheet.ofRows(rows).withNumbers("y", i -> random.nextInt(3) == 0 ? 1 : 0);
        double[] y = sheet.numbers("y");
        double[] grade = IntStream.range(0, rows)
                .mapToDouble(i -> 3 * y[i] + random.nextGaussian())
                .toArray();
        for (int j = 0; j < 9; j++) {
            sheet = sheet.withNumbers(
                    "s" + j, i -> Math.max(1, Math.min(10, Math.rint(2 * grade[i] + random.nextGaussian()))));
        }
        return new Cohort(sheet, Synthetic.OPTIONS);
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void thirtyRowsStackedFiveTimes(Defaults defaults) {
        Cohort cohort = new Cohort(Sheet.read("/inputs/repeated-rows.csv"), Synthetic.OPTIONS.withDefaults(defaults));
        assertRepeats(cohort, "120 rows of 150 are repeated,", "row 31 repeats row 1.", "too narrow", "cluster");
        assertThat(repeats(cohort.edited(sheet -> sheet.pick(IntStream.range(0, 30)))))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void someRowsCopiedByAJoin(Family family) {
        Cohort cohort = extended(Cohort.of(family, 1, 300), 337);
        assertRepeats(cohort, "37 rows of 337 are repeated,", "row 301 repeats row 1.");
        assertRepeats(cohort.weighted(), "37 rows of 337");
        assertRepeats(cohort.edited(sheet -> sheet.withNumbers("n", i -> i)), "37 rows of 337", "but for some cells");
    }

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, 6", "LOGISTIC, 6", "LOGISTIC, 60"})
    void imputationsThatDifferInTheirNumberAndInACellOfEveryRow(Family family, int numbers) {
        Random random = new Random(1);
        Cohort cohort = extended(Cohort.of(family, 1, 200, numbers, false), 600)
                .edited(sheet -> sheet.withNumbers("imputation", i -> i / 200));
        for (int j = 0; j < numbers; j++) {
            int own = j;
            String name = "x" + (j + 1);
            cohort = cohort.edited(sheet -> sheet.withNumbers(
                    name, i -> i % 200 % numbers == own ? random.nextGaussian() : sheet.numbers(name)[i]));
        }
        assertRepeats(cohort, "At least 400 rows of 600", "but for some cells");
    }

    @Test
    void aWideTableIsComparedInEveryColumn() {
        Cohort cohort = extended(Cohort.of(Family.GAUSSIAN, 1, 60, 150, false), 70);
        assertThat(repeats(cohort)).singleElement().asString().startsWith("10 rows of 70 are repeated,");
    }

    @Test
    void aLongTableIsJudgedBySamples() {
        Cohort cohort = Cohort.of(Family.LOGISTIC, 1, 8_000);
        assertRepeats(extended(cohort, 24_000), "About 16000 rows of 24000");
        assertThat(repeats(extended(cohort, 12_000))).singleElement().asString().matches("About (3[6-9]|4[0-5])00 .*");
        assertThat(Cohort.of(Family.LOGISTIC, 1, 12_000).warnings()).isEmpty();
    }

    @Test
    void theSamplesDoNotDependOnHowTheTableIsSplit() {
        Cohort cohort =
                extended(Cohort.of(Family.GAUSSIAN, 1, 8_000), 11_000).edited(sheet -> sheet.withNumbers("n", i -> i));
        assertRepeats(cohort, "At least about", "but for some cells");
        Scattered parts = new Scattered(cohort.sheet(), 1, 700, 700, 9_001);
        assertThat(RandomizedSelection.select(parts, cohort.options(), Analyses.ONE_THREAD)
                        .summary()
                        .warnings())
                .isEqualTo(cohort.warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 600})
    void clustersAccountForCopiesOnlyIfTheyHoldThem(int rows) {
        Cohort cohort = extended(Cohort.of(Family.GAUSSIAN, 1, 300), rows);
        assertThat(repeats(cohort.clustered(300))).isEmpty();
        assertThat(repeats(cohort.clustered(50))).isEmpty();
        assertRepeats(cohort.clustered(49), rows - 300 + " rows of");
    }

    /** Weights of one half leave a numeric target's intervals, and any sandwich, as narrow as they were. */
    @ParameterizedTest
    @CsvSource({"LOGISTIC, MODEL, true", "POISSON, MODEL, true", "LOGISTIC, SANDWICH, false", "GAUSSIAN, MODEL, false"})
    void weightsAccountForCopiesOnlyIfTheyCountRows(Family family, Covariance covariance, boolean silent) {
        for (int copies : new int[] {100, 300}) {
            Cohort cohort = extended(Cohort.of(family, 1, 300), 300 + copies)
                    .edited(sheet -> sheet.withNumbers("w", i -> i % 300 < copies ? 0.5 : 1))
                    .with(options -> options.withWeights("w").withCovariance(covariance));
            assertThat(repeats(cohort)).hasSize(silent ? 0 : 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {700, 12_000})
    void discreteColumnsExplainTheirOwnRepeats(int rows) {
        assertThat(scores(rows).warnings()).isEmpty();
    }

    @Test
    void butNotATableStackedWhole() {
        Cohort cohort = extended(scores(700).edited(sheet -> sheet.only(List.of("s0", "s1", "y"))), 2_100);
        assertRepeats(cohort, "1400 rows of 2100");
        assertRepeats(cohort.edited(sheet -> sheet.withNumbers("imputation", i -> i / 700)), "1400 rows of 2100");
    }

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "LOGISTIC"})
    void replicatesWithResponsesOfTheirOwnPass(Family family) {
        Random random = new Random(1);
        Cohort cohort = extended(Cohort.of(family, 1, 100), 500)
                .edited(sheet -> sheet.withNumbers("y", i -> {
                    double y = sheet.numbers("x1")[i] + random.nextGaussian();
                    return family == Family.GAUSSIAN ? Math.rint(y) : y > 0 ? 1 : 0;
                }));
        assertThat(repeats(cohort)).isEmpty();
    }
}
