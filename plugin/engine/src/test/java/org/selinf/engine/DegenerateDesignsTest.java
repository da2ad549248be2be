package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** Lopsided designs: the lasso with no ridge has no minimum, or many, or one cluster outweighs the rest. */
class DegenerateDesignsTest {
    private static final SelectionOptions SECOND = Synthetic.OPTIONS.withDefaults(Defaults.TWO);
    private final Synthetic data = Synthetic.gaussian(5, 120, 2, 0, 9).binary(0);

    /** The noise pulls harder than λ on an indicator whose rows have no events, where the loss is flat. */
    @ParameterizedTest
    @EnumSource(
            value = Family.class,
            names = {"LOGISTIC", "POISSON"})
    void anObjectiveWithNoMinimumIsThatOfAVanishingRidge(Family family) {
        data.x()[1] = data.numbers(i -> i < 8 && data.y()[i] == 0 ? 1 : 0);
        SelectionOptions options = SECOND.withFamily(family)
                .withLambda(1)
                .withPerturbation(new Perturbation(data.names(), new double[][] {{0.1, -1.2}}));
        InferenceResult result = Analyses.analyse(data.table(), options);
        assertThat(result.selection().tuning().ridge().orElseThrow())
                .isPositive()
                .isLessThan(1e-3);
        assertThat(Analyses.variable(result, "x2").selective().isMissing()).isTrue();
        assertThat(Analyses.warnings(result)).contains("No finite estimate exists for 'x2'");
        assertThat(Analyses.variable(result, "x1").selective().lower())
                .isCloseTo(
                        Analyses.variable(Analyses.analyse(data.table(), options.withRidge(1e-5)), "x1")
                                .selective()
                                .lower(),
                        within(0.005));
    }

    @Test
    void manyClustersCountAsFewWhenOneHoldsHalfTheRows() {
        Synthetic plain = Synthetic.gaussian(5, 400, 2, 0, 9);
        SelectionOptions options = SECOND.withCluster("site");
        assertThat(Analyses.warnings(Analyses.analyse(
                        plain.table().withNumbers("site", plain.numbers(i -> i < 200 ? 0 : i % 40)), options)))
                .contains("The 40 clusters in 'site' differ so much in size that they count as only 4,");
        assertThat(Analyses.warnings(Analyses.analyse(
                        plain.table().withNumbers("site", plain.numbers(i -> i < 50 ? i / 5 : i % 40)), options)))
                .isEmpty();
    }

    @Test
    void aTextColumnThatOnlyRenamesAnotherIsLeftOut() {
        Synthetic plain = Synthetic.gaussian(5, 120, 2, 0);
        Arrays.setAll(plain.y(), i -> plain.y()[i] + i % 4);
        MemoryTable table = plain.table().withText("code", plain.texts(i -> "c" + i % 4));
        InferenceResult twice = Analyses.analyse(table.withText("name", plain.texts(i -> "n" + (9 - i % 4))), SECOND);
        assertThat(Analyses.warnings(twice)).contains("'name' (of 'code')");
        assertThat(Analyses.names(twice)).contains("code=c3");
        Analyses.assertSameFindings(twice, Analyses.analyse(table, SECOND), 1e-9);
    }
}
