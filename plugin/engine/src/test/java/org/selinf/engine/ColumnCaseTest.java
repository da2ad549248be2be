package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Sheet;

/** A column may be named in another letter case, where only one matches. */
class ColumnCaseTest {
    private final Cohort cohort = Cohort.of(Family.POISSON, 2, 200).weighted();

    @Test
    void everyOptionFindsItsColumn() {
        SelectionOptions exact = cohort.options()
                .withExcluded(List.of("x5"))
                .withAlways(List.of("sex"))
                .withReferences(Map.of("site", "a"))
                .withPenaltyWeights(Map.of("x2", 0.5, "site=b", 0.5));
        SelectionOptions loose = SelectionOptions.forResponse("Y")
                .withDefaults(Defaults.TWO)
                .withFamily(Family.POISSON)
                .withSeed(exact.seed())
                .withExposure("Years")
                .withWeights("W")
                .withExcluded(List.of("X5"))
                .withAlways(List.of("SEX"))
                .withReferences(Map.of("Site", "a"))
                .withPenaltyWeights(Map.of("X2", 0.5, "SITE=b", 0.5));
        SelectionModel model = Analyses.select(cohort.sheet(), loose);
        assertThat(model.summary().options().toMap()).isEqualTo(exact.toMap());
        assertThat(Analyses.names(SelectiveInference.inferReported(
                        model, cohort.sheet(), List.of("X1", "Site=d"), Analyses.DEFAULTS, Analyses.ONE_THREAD)))
                .containsExactly("sex=f", "x1", "site=b", "site=c", "site=d");
    }

    @Test
    void anExactNameWinsAndTwoMatchesAreNone() {
        Sheet both = cohort.sheet().withNumbers("dose", i -> i % 5).withNumbers("DOSE", i -> i % 7);
        assertThat(Analyses.select(both, cohort.options().withExcluded(List.of("DOSE")))
                        .summary()
                        .options()
                        .excluded())
                .containsExactly("DOSE");
        Analyses.assertRefused(both, cohort.options().withExcluded(List.of("Dose")))
                .hasMessageContaining("no column 'Dose'");
        Analyses.assertRefused(both, cohort.options().withPenaltyWeights(Map.of("x1", 2.0, "X1", 3.0)))
                .hasMessageContaining("'x1' is named twice");
    }
}
