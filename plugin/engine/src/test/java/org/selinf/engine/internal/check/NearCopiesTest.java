package org.selinf.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.options.Family;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Two predictors that say the same, and hide each other. */
class NearCopiesTest {
    private static final Cohort TEMPERATURES = new Cohort(Sheet.read("/inputs/rounded-copy.csv"), Synthetic.OPTIONS);

    @Test
    void aRoundedCopyIsNamedAndExcludingItGivesTheSlope() {
        assertThat(TEMPERATURES.warnings())
                .singleElement()
                .asString()
                .contains("'celsius'", "'fahrenheit'", "Exclude one");
        Cohort alone = TEMPERATURES.with(options -> options.withExcluded(List.of("fahrenheit")));
        assertThat(alone.warnings()).isEmpty();
        assertThat(Analyses.variable(alone.analyse(), "celsius").naive().value())
                .isCloseTo(0.301, within(5e-4));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aCopyInOtherUnitsAndOfTheOppositeSign(Family family) {
        Cohort cohort = Cohort.of(family, 1, 400, 5, true)
                .edited(sheet -> sheet.withNumbers("copy", i -> Math.rint(50 - 8 * sheet.numbers("x1")[i])));
        assertThat(cohort.plain("x1", "copy").warnings())
                .anySatisfy(warning -> assertThat(warning).contains("Near copies", "'copy'", "'x1'", "-0.999"));
        assertThat(cohort.plain("x1", "x2").warnings()).noneMatch(warning -> warning.contains("Near copies"));
    }

    @Test
    void aNumberAndItsSquareThatAreBothClearPass() {
        Random random = new Random(1);
        Sheet sheet = Sheet.ofRows(200).withNumbers("x", i -> 10 + random.nextGaussian());
        double[] x = sheet.numbers("x");
        sheet = sheet.withNumbers("square", i -> x[i] * x[i])
                .withNumbers("other", i -> random.nextGaussian())
                .withNumbers("y", i -> Math.pow(x[i] - 10, 2) + random.nextGaussian());
        assertThat(new Cohort(sheet, Synthetic.OPTIONS).plain("x", "square").warnings())
                .noneMatch(warning -> warning.contains("Near copies"));
    }
}
