package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Columns that count the rows, and sorted measures that do not. */
class RowCounterTest {
    /** Several blocks. */
    private static final int ROWS = 1_300;

    private static final Cohort COHORT = Cohort.of(Family.GAUSSIAN, 1, ROWS, 5, true);

    private static Cohort with(String name, IntToDoubleFunction value) {
        return COHORT.edited(sheet -> sheet.withNumbers(name, value));
    }

    private static void assertNamed(Cohort cohort, String name) {
        assertThat(cohort.warnings())
                .filteredOn(warning -> warning.contains("counts the rows"))
                .singleElement()
                .asString()
                .contains("'" + name + "'", "Exclude it");
    }

    @ParameterizedTest
    @EnumSource(Defaults.class)
    void rowNamesOfASortedTableAndBothWaysOut(Defaults defaults) {
        Cohort cohort = new Cohort(Sheet.read("/inputs/row-counter.csv"), Synthetic.OPTIONS.withDefaults(defaults));
        assertNamed(cohort, "rownames");
        assertThat(cohort.with(options -> options.withExcluded(List.of("rownames")))
                        .warnings())
                .isEmpty();
        assertThat(cohort.with(options -> options.withAlways(List.of("rownames")))
                        .warnings())
                .noneMatch(warning -> warning.contains("counts the rows"));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2001, 1", "-40, 1", "1e12, 1", "1300, -1"})
    void fromAnyStartUpOrDownWithWeightsOrWithout(double start, int step) {
        Cohort cohort = with("n", i -> start + step * i);
        assertNamed(cohort, "n");
        assertNamed(cohort.weighted(), "n");
    }

    @Test
    void withTheGapsThatAFilterLeaves() {
        Random random = new Random(1);
        assertNamed(
                with("n", i -> i)
                        .edited(sheet -> sheet.pick(IntStream.range(0, ROWS).filter(i -> random.nextInt(5) == 0))),
                "n");
    }

    @Test
    void whenEveryOtherRowIsDropped() {
        Cohort cohort = with("n", i -> i)
                .edited(sheet -> sheet.withNumbers("x2", i -> i % 2 == 0 ? Double.NaN : sheet.numbers("x2")[i]))
                .with(options -> options.withMissingValues(MissingValues.DROP));
        assertNamed(cohort, "n");
    }

    @Test
    void whenTwoNumberedTablesChangedPlaces() {
        assertNamed(with("n", i -> (i + 400) % ROWS), "n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"year", "Fiscal Year", "dose_mg", "daysSinceStart"})
    void aNameThatSaysWhatIsMeasuredPasses(String name) {
        assertThat(with(name, i -> 700 + i).warnings()).isEmpty();
    }

    @Test
    void sortedMeasuresAndVisitsPass() {
        double[] sorted =
                new Random(1).ints(ROWS, 0, 20 * ROWS).sorted().asDoubleStream().toArray();
        assertThat(with("income", i -> sorted[i]).warnings()).isEmpty();
        assertThat(with("mg", i -> 10 * i).warnings()).isEmpty();
        assertThat(with("visit", i -> i % 650).warnings()).isEmpty();
    }

    /** The rows 511 and 512 are in different blocks. */
    @Test
    void aTieBetweenBlocksIsSeen() {
        assertThat(with("n", i -> i == 512 ? 511 : i).warnings()).isEmpty();
    }
}
