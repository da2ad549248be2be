package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.run.MissingCellsException;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.ModelBytes;
import org.selinf.engine.testing.Scored;
import org.selinf.engine.testing.Sheet;

/** Imputing gives what a table that was filled in beforehand gives. */
class ImputationTest {
    private static final int ROWS = 700;
    private static final IntPredicate NO_NUMBER = i -> i % 5 == 0;
    private static final IntPredicate NO_TEXT = i -> i % 7 == 0;
    private static final String MARK = "x1=(missing)";

    private static Sheet gappy(Sheet sheet) {
        return sheet.withNumbers("x1", i -> NO_NUMBER.test(i) ? Double.NaN : sheet.numbers("x1")[i] + 3)
                .withTexts("site", i -> NO_TEXT.test(i) ? null : sheet.texts("site")[i]);
    }

    private static Sheet filled(Sheet gappy) {
        double[] weights = gappy.names().contains("w") ? gappy.numbers("w") : Vectors.filled(ROWS, 1);
        int[] present = IntStream.range(0, ROWS).filter(NO_NUMBER.negate()).toArray();
        double mean = Vectors.dot(Vectors.pick(weights, present), Vectors.pick(gappy.numbers("x1"), present))
                / Vectors.sum(Vectors.pick(weights, present));
        return gappy.withNumbers("x1", i -> NO_NUMBER.test(i) ? mean : gappy.numbers("x1")[i])
                .withNumbers(MARK, i -> NO_NUMBER.test(i) ? 1 : 0)
                .withTexts("site", i -> NO_TEXT.test(i) ? "(missing)" : gappy.texts("site")[i]);
    }

    private static SelectionOptions imputing(Cohort cohort) {
        return cohort.options().withMissingValues(MissingValues.IMPUTE);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void inferenceAndPredictionsFromASavedModel(Family family) throws IOException {
        Cohort cohort = Cohort.of(family, 4, ROWS).weighted();
        Sheet gappy = gappy(cohort.sheet());
        Sheet filled = filled(gappy);
        SelectionOptions options = imputing(cohort).withPenaltyWeights(Map.of(MARK, 1e-3));
        SelectionModel imputed =
                SelectionModel.read(new ByteArrayInputStream(ModelBytes.of(Analyses.select(gappy, options))));
        InferenceResult expected = Analyses.analyse(filled, options);
        assertThat(Analyses.names(expected)).contains("x1", MARK, "site=(missing)");
        Analyses.assertSameFindings(
                SelectiveInference.infer(imputed, Analyses.DEFAULTS, Analyses.ONE_THREAD), expected, 1e-6);
        assertThat(imputed.summary().warnings())
                .anySatisfy(
                        warning -> assertThat(warning).contains("140 in 'x1', 100 in 'site'", "mean", "coefficients"));
        assertThat(expected.selection().warnings()).noneMatch(warning -> warning.contains("Imputed"));

        Scored scored = Scored.of(imputed, gappy);
        assertThat(scored.values())
                .containsExactly(
                        Scored.of(Analyses.select(filled, options), filled).values(), within(1e-6));
        assertThat(scored.summary().missing()).isZero();
        assertThat(scored.summary().warnings()).singleElement().asString().contains("'site', 'x1'", "220 rows of 700");
    }

    @Test
    void underDefaultsOneTheImputedLevelIsNoReferenceAndAnAlwaysColumnsMarkIsACandidate() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 4, ROWS).plain("site", "x1");
        Sheet gappy = gappy(cohort.sheet());
        SelectionModel model = Analyses.select(gappy, imputing(cohort).withDefaults(Defaults.ONE));
        InferenceResult result =
                SelectiveInference.inferReported(model, gappy, List.of(MARK), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        assertThat(Analyses.names(result)).containsExactly("site=(missing)", "site=b", "site=c", "site=d", "x1", MARK);
        assertThat(Analyses.variable(result, MARK).role()).isEqualTo(Role.ADDED);
    }

    @Test
    void rowsWithoutATargetOrAWeightAreDroppedAndCounted() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 4, ROWS).weighted();
        Sheet gappy = gappy(cohort.sheet());
        Sheet holed =
                gappy.withCell("y", 0, Double.NaN).withCell("y", 1, Double.NaN).withCell("w", 2, Double.NaN);
        InferenceResult result = Analyses.analyse(holed, imputing(cohort));
        assertThat(result.selection().data().rowsDropped()).isEqualTo(3);
        assertThat(Analyses.warnings(result))
                .contains("Left out 3 rows of 700 for missing cells (2 in 'y', 1 in 'w')", "139 in 'x1', 99 in 'site'");
        Analyses.assertSameFindings(
                result, Analyses.analyse(gappy.pick(IntStream.range(3, ROWS)), imputing(cohort)), 1e-9);
    }

    @Test
    void aColumnOfOnesAndGapsLeavesItsMark() throws IOException {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 4, ROWS);
        Sheet sheet = cohort.sheet()
                .withNumbers("ticked", i -> i % 2 == 0 ? 1 : Double.NaN)
                .withNumbers("blank", i -> Double.NaN)
                .withNumbers("y", i -> cohort.sheet().numbers("y")[i] + 5 * (i % 2));
        SelectionModel model =
                SelectionModel.read(new ByteArrayInputStream(ModelBytes.of(Analyses.select(sheet, imputing(cohort)))));
        assertThat(model.summary().variables())
                .extracting(SelectedVariable::name)
                .contains("ticked=(missing)");
        assertThat(model.summary().warnings()).contains("Left out for being constant: 'blank', 'ticked'.");
        double[] gap = Scored.of(model, sheet.withCell("ticked", 0, Double.NaN)).values();
        assertThat(gap[0] - Scored.of(model, sheet).values()[0]).isCloseTo(5, within(1.0));
    }

    @Test
    void aColumnThatWasCompleteGetsItsMeanButNoNewLevel() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 4, ROWS).plain("site", "x1");
        Sheet sheet = cohort.sheet();
        SelectionModel model = Analyses.select(sheet, imputing(cohort));
        Scored scored = Scored.of(model, sheet.withCell("x1", 0, Double.NaN).withCell("site", 1, null));
        double mean = Vectors.sum(sheet.numbers("x1")) / ROWS;
        assertThat(scored.values()[0])
                .isCloseTo(Scored.of(model, sheet.withCell("x1", 0, mean)).values()[0], within(1e-9));
        assertThat(scored.rows().get(1)).isEqualTo(Prediction.MISSING);
    }

    @Test
    void theRefusalListsEveryColumnAndWayOut() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 4, 50, 30, false);
        Sheet sheet = cohort.sheet();
        for (int c = 1; c <= 30; c++) {
            sheet = sheet.withCell("x" + c, c, Double.NaN);
        }
        Analyses.assertRefused(sheet, cohort.options())
                .isInstanceOf(MissingCellsException.class)
                .hasMessageContainingAll(IntStream.rangeClosed(1, 30)
                        .mapToObj(c -> "1 in 'x" + c + "'")
                        .toArray(String[]::new))
                .hasMessageContainingAll("row 2", "exclude", "impute", "would leave 20 of 50 rows");
    }
}
