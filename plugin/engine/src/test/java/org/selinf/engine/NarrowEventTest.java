package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.ModelBytes;
import org.selinf.engine.testing.Synthetic;

/** Under matched noise a selection follows the refit's scores alone, while a model reported afterwards follows all. */
class NarrowEventTest {
    static Stream<Named<Cohort>> cohorts() {
        return Arrays.stream(Family.values()).flatMap(family -> {
            Cohort cohort = Cohort.of(family, 1, 200, 12, false);
            Covariance resampled = family == Family.COX ? Covariance.SANDWICH : Covariance.BOOTSTRAP;
            return Stream.of(
                    Named.of(family + ", weights", cohort.weighted()),
                    Named.of(family + ", numbers only", cohort.edited(sheet -> sheet.without("site"))),
                    Named.of(family + ", ridge", cohort.with(options -> options.withRidge(0.3))),
                    Named.of(family + ", clusters", cohort.clustered(30)),
                    Named.of(family + ", " + resampled, cohort.with(options -> options.withCovariance(resampled))));
        });
    }

    @ParameterizedTest
    @MethodSource("cohorts")
    void reportingTheSelectedModelChangesNothing(Cohort cohort) throws IOException {
        SelectionModel model = ModelBytes.read(ModelBytes.of(cohort.select()));
        InferenceResult narrow = SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
        InferenceResult whole = SelectiveInference.inferReported(
                model, cohort.sheet(), Analyses.names(narrow), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        Analyses.assertSameFindings(whole, narrow, 1e-6);
    }

    @Test
    void aWideModelHoldsNoDirectionForUnselectedPredictors() throws IOException {
        int width = 2_000;
        SelectionModel model = Analyses.select(
                Synthetic.gaussian(1, 60, width, 0).table(),
                Synthetic.OPTIONS.withDefaults(Defaults.TWO).withSigma(1).withLambdaFactor(0.6));
        assertThat(model.summary().variables()).hasSizeGreaterThan(15);
        assertThat(ModelBytes.of(model).length).isLessThan(5 * Double.BYTES * width);
    }
}
