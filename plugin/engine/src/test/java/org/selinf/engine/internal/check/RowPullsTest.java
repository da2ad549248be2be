package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Selector;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Outlying rows that give most of a sandwich. */
class RowPullsTest {
    private static final Cohort OUTLIERS = new Cohort(
            Sheet.read("/inputs/sandwich-outliers.csv"), Synthetic.OPTIONS.withCovariance(Covariance.SANDWICH));

    static Stream<Arguments> methods() {
        return Arrays.stream(Defaults.values())
                .flatMap(
                        defaults -> Arrays.stream(Selector.values()).map(selector -> Arguments.of(defaults, selector)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theTwoRowsAreNamedAndWithoutThemNothingIs(Defaults defaults, Selector selector) {
        Cohort cohort = OUTLIERS.with(options -> options.withDefaults(defaults).withSelector(selector));
        assertThat(cohort.warnings())
                .anyMatch(warning -> warning.startsWith("2 outlying rows drive the sandwich: row 1, row 2."));
        assertThat(cohort.edited(sheet -> sheet.pick(IntStream.range(2, 200))).warnings())
                .noneMatch(warning -> warning.contains("drive"));
    }

    /** A normal predictor of 50 rows has about 17 effective ones. */
    @Test
    void aShortCleanTableHasEnoughRowsForASandwich() {
        assertThat(Cohort.of(Family.GAUSSIAN, 1, 50, 3, true)
                        .plain("x1", "x3")
                        .with(options -> options.withCovariance(Covariance.SANDWICH))
                        .warnings())
                .noneMatch(warning -> warning.contains("rows"));
    }

    @Test
    void theBootstrapIsDrivenTooButNotTheModelsCovariance() {
        assertThat(OUTLIERS.with(options -> options.withCovariance(Covariance.BOOTSTRAP))
                        .warnings())
                .anyMatch(warning -> warning.contains("drive the bootstrap: row 1, row 2."));
        assertThat(OUTLIERS.with(options -> options.withCovariance(Covariance.MODEL))
                        .warnings())
                .noneMatch(warning -> warning.contains("drive"));
    }

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "POISSON"})
    void aRowOfALaterBlockKeepsItsPlaceWhenOthersAreDropped(Family family) {
        Cohort cohort = Cohort.of(family, 1, 1_300)
                .with(options -> options.withCovariance(Covariance.SANDWICH).withMissingValues(MissingValues.DROP));
        assertThat(cohort.warnings()).isEmpty();
        assertThat(cohort.edited(sheet -> sheet.withCell("x2", 3, Double.NaN).withCell("y", 1_100, 170))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("1 outlying row drives the sandwich: row 1101."));
    }
}
