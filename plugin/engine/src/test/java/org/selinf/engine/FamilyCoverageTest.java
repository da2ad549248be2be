package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Selector;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.options.Truth;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;

/** Short coverage checks under defaults 2, for each family, role and way to select. */
class FamilyCoverageTest {
    private static final int REPLICATIONS = 400;

    private static Arguments setting(String name, Cohort cohort) {
        return Arguments.of(Named.of(name, cohort));
    }

    private static Cohort of(Family family) {
        return Cohort.of(family, 1, 150, 8, true).edited(sheet -> sheet.without("site"));
    }

    private static CoverageResult check(Cohort cohort, Truth truth, int replications) {
        return CoverageCheck.run(
                cohort.sheet(),
                cohort.options(),
                Analyses.DEFAULTS.withLevel(0.9),
                CoverageOptions.withDefaults().withTruth(truth).withReplications(replications),
                Execution.withDefaults());
    }

    private static void assertCovers(Coverage coverage) {
        assertThat(coverage.simulationError()).isLessThan(0.025);
        assertThat(coverage.coverage()).isCloseTo(0.9, within(3 * coverage.simulationError()));
    }

    static Stream<Arguments> settings() {
        return Stream.of(
                setting("balanced levels", Cohort.of(Family.GAUSSIAN, 1, 60, 3, true)),
                setting("weights", of(Family.GAUSSIAN).weighted()),
                setting("weighted classes", of(Family.LOGISTIC).weighted()),
                setting("counts", of(Family.POISSON)),
                setting("times", of(Family.COX)),
                setting(
                        "sampled times",
                        of(Family.COX).weighted().with(options -> options.withCovariance(Covariance.SANDWICH))),
                setting(
                        "signs and penalty weights",
                        of(Family.GAUSSIAN)
                                .with(options -> options.withNonNegative(true)
                                        .withPenaltyWeights(Map.of("x2", 0.5, "x5", 0.7)))),
                setting(
                        "stepwise among levels and times",
                        Cohort.of(Family.COX, 1, 150, 8, true)
                                .with(options ->
                                        options.withSelector(Selector.STEPWISE).withSteps(1))),
                setting(
                        "stopping",
                        of(Family.POISSON)
                                .with(options ->
                                        options.withSelector(Selector.STEPWISE).withStop(StopRule.BIC))));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void onPureNoiseIntervalsCoverOnlyWithTheAdjustment(Cohort cohort) {
        CoverageResult result = check(cohort, Truth.NULL, REPLICATIONS);
        assertCovers(result.selective());
        assertThat(result.naive().coverage()).isLessThan(0.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"POISSON", "COX"})
    void underTheFittedModel(Family family) {
        assertCovers(check(of(family), Truth.FITTED, REPLICATIONS / 2).selective());
    }

    @ParameterizedTest
    @EnumSource(names = {"MODEL", "SANDWICH"})
    void timesThatCountSeveralRowsCannotBeSimulated(Covariance covariance) {
        Cohort cohort = of(Family.COX).weighted().with(options -> options.withCovariance(covariance));
        assertThat(check(cohort, Truth.NULL, 2).warnings().stream()
                        .anyMatch(warning -> warning.contains("one time for each row")))
                .isEqualTo(covariance == Covariance.MODEL);
    }

    /** Four copies of a row in each cluster: were the simulated rows independent, the intervals would be half as long. */
    @Test
    void simulatedClustersAreAsAlikeAsTheRealOnes() {
        Cohort once = of(Family.GAUSSIAN);
        Coverage clustered = check(
                        once.edited(sheet -> sheet.pick(IntStream.range(0, 600).map(i -> i % 150)))
                                .clustered(150),
                        Truth.FITTED,
                        REPLICATIONS / 2)
                .selective();
        assertCovers(clustered);
        assertThat(clustered.meanLength())
                .isCloseTo(
                        check(once, Truth.FITTED, REPLICATIONS / 2).selective().meanLength(), withinPercentage(15));
    }
}
