package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.options.Family;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Few events are a rare indicator's trouble, and no skewed measure's. */
class FewEventsTest {
    private static List<String> warnings(Cohort cohort, String column) {
        return cohort.with(options -> options.withAlways(List.of(column))).warnings();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGISTIC", "POISSON", "COX"})
    void aSkewedMeasurePasses(Family family) {
        for (int seed = 0; seed < 5; seed++) {
            Cohort cohort = Cohort.of(family, seed, 400, 5, true)
                    .edited(sheet -> sheet.withNumbers("fare", i -> Math.exp(1.2 * sheet.numbers("x5")[i])));
            assertThat(warnings(cohort, "fare")).noneMatch(warning -> warning.contains("events"));
        }
    }

    /** A tenth of the rows have the event, so twenty would expect two. A fluke is what gets such an indicator selected. */
    @ParameterizedTest
    @CsvSource({"20, 2, true", "20, 7, true", "80, 1, true", "80, 8, false"})
    void aRareIndicator(int carriers, int events, boolean warns) {
        Sheet sheet = Sheet.of(Synthetic.gaussian(1, 1_000, 3, 0))
                .withNumbers("rare", i -> i < carriers ? 1 : 0)
                .withNumbers("y", i -> (i < carriers ? i < events : i % 10 == 0) ? 1 : 0);
        Cohort cohort = new Cohort(sheet, Synthetic.OPTIONS).plain("rare");
        assertThat(cohort.warnings())
                .filteredOn(warning -> warning.startsWith("Only a few events determine 'rare'"))
                .hasSize(warns ? 1 : 0);
        Cohort counted =
                cohort.edited(rows -> rows.withNumbers("w", i -> 50)).with(options -> options.withWeights("w"));
        assertThat(counted.warnings()).noneMatch(warning -> warning.contains("events"));
    }
}
