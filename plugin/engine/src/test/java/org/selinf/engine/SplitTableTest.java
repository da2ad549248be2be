package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.SplitTable;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.Scattered;
import org.selinf.engine.testing.Sheet;

/** A table in parts gives what the whole table gives. */
class SplitTableTest {
    private static final int ROWS = 1_400;
    private static final int[] CUTS = {0, 1, 600, 600, 1_203};

    static Stream<Named<Cohort>> cohorts() {
        Stream<Named<Cohort>> families = Stream.of(Family.GAUSSIAN, Family.LOGISTIC, Family.POISSON)
                .flatMap(family -> {
                    Cohort cohort = Cohort.of(family, 3, ROWS, 5, true);
                    Cohort gappy = cohort.edited(sheet -> sheet.withNumbers(
                                    "x1", i -> i % 7 == 0 ? Double.NaN : sheet.numbers("x1")[i])
                            .withTexts("site", i -> i % 11 == 0 ? null : sheet.texts("site")[i])
                            .withTexts("id", i -> i % 13 == 0 ? null : "p" + i));
                    return Stream.of(
                            Named.of(family + ", stability", cohort.with(options -> options.withStability(2))),
                            Named.of(
                                    family + ", weights and clusters",
                                    cohort.weighted().clustered(40)),
                            Named.of(
                                    family + ", the bootstrap of clusters",
                                    cohort.clustered(40).with(options -> options.withCovariance(Covariance.BOOTSTRAP))),
                            Named.of(
                                    family + ", dropped rows, defaults 1 and a sandwich",
                                    gappy.with(options -> options.withMissingValues(MissingValues.DROP)
                                            .withDefaults(Defaults.ONE)
                                            .withCovariance(Covariance.SANDWICH))),
                            Named.of(
                                    family + ", imputed cells and stepwise",
                                    gappy.with(options -> options.withMissingValues(MissingValues.IMPUTE)
                                            .withSelector(Selector.STEPWISE))),
                            Named.of(
                                    family + ", a counter and repeated rows",
                                    cohort.edited(sheet -> sheet.pick(
                                                    IntStream.range(0, ROWS).map(i -> i % 1_000))
                                            .withNumbers("n", i -> i))),
                            Named.of(
                                    family + ", screening",
                                    cohort.with(options -> options.withSelector(Selector.SCREENING))));
                });
        return Stream.concat(families, Stream.of(Named.of("wide", Cohort.of(Family.GAUSSIAN, 3, 90, 120, false))));
    }

    private static SelectionModel select(SplitTable table, SelectionOptions options) {
        return RandomizedSelection.select(table, options, Analyses.ONE_THREAD);
    }

    @ParameterizedTest
    @MethodSource("cohorts")
    void theFindingsAreThoseOfOneMachine(Cohort cohort) {
        Scattered table = new Scattered(
                cohort.sheet(),
                Arrays.stream(CUTS)
                        .map(cut -> Math.min(cut, cohort.sheet().rows() - 40))
                        .toArray());
        InferenceResult split =
                SelectiveInference.infer(select(table, cohort.options()), Analyses.DEFAULTS, Analyses.ONE_THREAD);
        InferenceResult whole = cohort.analyse();
        assertThat(whole.variables()).isNotEmpty();
        Analyses.assertSameFindings(split, whole, 1e-6);
        assertThat(split.selection().data()).isEqualTo(whole.selection().data());
        assertThat(split.selection().warnings()).isEqualTo(whole.selection().warnings());
        assertThat(table.isClosed()).isTrue();
    }

    private static List<Integer> messages(int rows) {
        Cohort cohort = Cohort.of(Family.LOGISTIC, 1, rows)
                .weighted()
                .with(options -> options.withCovariance(Covariance.SANDWICH));
        Scattered table = new Scattered(cohort.sheet(), rows / 2);
        select(table, cohort.options());
        return table.messages();
    }

    /** The one large sum is the sample of hashes in which repeats are sought. */
    @Test
    void noRowTravels() {
        List<Integer> messages = messages(40_000);
        assertThat(messages.get(1)).as("less than one column of a part").isLessThan(Double.BYTES * 20_000);
        assertThat(messages(160_000).get(0)).as("with four times the rows").isLessThan(messages.get(0) * 11 / 10);
    }

    @Test
    void aFaultHasItsRowInTheWholeTable() {
        Cohort counts = Cohort.of(Family.POISSON, 1, ROWS);
        Map<Sheet, String> faults = Map.of(
                counts.sheet().withCell("y", 1_300, -1).withCell("y", 1_350, -2), "has -1 in row 1301",
                counts.sheet().withCell("x2", 700, Double.NaN).withCell("x1", 1_300, Double.NaN),
                        "'x2' has a missing cell in row 701",
                counts.sheet().withCell("x2", 600, Double.POSITIVE_INFINITY), "an infinite value in row 601");
        faults.forEach((sheet, message) -> {
            Scattered table = new Scattered(sheet, CUTS);
            assertThatThrownBy(() -> select(table, counts.options()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message);
            assertThat(table.isClosed()).isTrue();
        });
    }

    @Test
    void aPartThatComesBackInAnotherOrderIsRefused() {
        Cohort cohort = Cohort.of(Family.GAUSSIAN, 1, ROWS);
        Scattered table = new Scattered(cohort.sheet(), 700)
                .changing(3, part -> part.pick(IntStream.range(0, 700).map(i -> i < 2 ? 1 - i : i)));
        assertThatThrownBy(() -> select(table, cohort.options()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("order changed");
    }

    @Test
    void whatNeedsOneMachineIsRefusedByName() {
        Cohort times = Cohort.of(Family.COX, 1, 100);
        assertThatThrownBy(() -> select(new Scattered(times.sheet()), times.options()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cox family cannot run on a cluster");
        Cohort numbers = Cohort.of(Family.GAUSSIAN, 1, 100);
        assertThatThrownBy(() ->
                        select(new Scattered(numbers.sheet()), numbers.options().withCovariance(Covariance.BOOTSTRAP)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bootstrap of rows cannot run on a cluster");
    }
}
