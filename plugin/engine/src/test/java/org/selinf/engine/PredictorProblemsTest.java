package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.MemoryTable;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** Predictors as real tables have them. Each case runs on a narrow and on a wide table, which take different paths. */
class PredictorProblemsTest {
    private static Synthetic data(int columns) {
        return Synthetic.gaussian(2, 80, columns, 0.3, 12, -10, 3);
    }

    private static InferenceResult analyse(RowSource table) {
        return Analyses.analyse(table, Synthetic.OPTIONS);
    }

    /** The extra columns are left out, with a warning, and the findings are those of the table without them. */
    private static String assertLeftOut(Synthetic data, RowSource table) {
        InferenceResult result = analyse(table);
        assertThat(result.variables()).isNotEmpty();
        Analyses.assertSameFindings(result, analyse(data.table()), 1e-8);
        return Analyses.warnings(result);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 120})
    void extremeUnitsAndATimestampOffset(int columns) {
        Synthetic data = data(columns);
        Arrays.setAll(data.x()[2], i -> Math.rint(1000 * data.x()[2][i]));
        InferenceResult tidy = analyse(data.table());
        data.x()[0] = Vectors.scaled(1e-8, data.x()[0]);
        data.x()[1] = Vectors.scaled(1e12, data.x()[1]);
        Arrays.setAll(data.x()[2], i -> 1.7e15 + data.x()[2][i]);
        Analyses.assertSameFindings(analyse(data.table()), tidy, 1e-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 120})
    void constantColumns(int columns) {
        Synthetic data = data(columns);
        MemoryTable table = data.table()
                .withNumbers("flat", data.numbers(i -> i % 2 == 0 ? 0.3 : 0.1 + 0.2))
                .withText("site", data.texts(i -> "A"));
        assertThat(assertLeftOut(data, table)).contains("constant: 'flat', 'site'");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 120})
    void duplicatesAndMultiples(int columns) {
        Synthetic data = data(columns);
        MemoryTable table = data.table()
                .withNumbers("x1_copy", data.x()[0])
                .withNumbers("x2_inches", data.numbers(i -> 32 - data.x()[1][i] / 2.54));
        assertThat(assertLeftOut(data, table)).contains("'x1_copy' (of 'x1')", "'x2_inches' (of 'x2')");
    }

    private static MemoryTable withIndicators(Synthetic data) {
        MemoryTable table = data.table();
        for (int level = 0; level < 3; level++) {
            int group = level;
            table = table.withNumbers("group" + level, data.numbers(i -> i % 3 == group ? 1 : 0));
        }
        return table;
    }

    @Test
    void aFullSetOfIndicatorsLosesOne() {
        InferenceResult result = Analyses.analyse(withIndicators(data(6)), Synthetic.OPTIONS.withLambda(1e-3));
        assertThat(Analyses.warnings(result)).contains("'group2' (of 'group0', 'group1')");
        assertThat(result.variables()).hasSize(8).allSatisfy(Analyses::assertSound);
    }

    @Test
    void aFullSetOfIndicatorsAlwaysInAWideModelLosesOne() {
        InferenceResult result = Analyses.analyse(
                withIndicators(data(120)), Synthetic.OPTIONS.withAlways(List.of("group0", "group1", "group2")));
        assertThat(Analyses.warnings(result)).contains("'group2' (of others always in the model)");
        assertThat(Analyses.names(result)).contains("group0", "group1").doesNotContain("group2");
        assertThat(result.variables()).allSatisfy(Analyses::assertSound);
    }

    @Test
    void moreStepsThanAWideTableHasDimensions() {
        Synthetic data = data(2);
        MemoryTable table = MemoryTable.empty().withNumbers("y", data.y());
        for (int j = 0; j < 100; j++) {
            double angle = j * Math.PI / 100;
            table = table.withNumbers(
                    "mix" + j, data.numbers(i -> Math.cos(angle) * data.x()[0][i] + Math.sin(angle) * data.x()[1][i]));
        }
        Analyses.assertRefused(
                        table, Synthetic.OPTIONS.withSelector(Selector.STEPWISE).withSteps(3))
                .hasMessageContaining("Take at most 2 steps");
    }

    @Test
    void aFullSetOfIndicatorsSelectedFromAWideTableLosesOne() {
        Synthetic data = data(120);
        List<String> groups = List.of("group0", "group1", "group2");
        List<String> names =
                Stream.concat(groups.stream(), data.names().stream()).toList();
        double[][] omega = {
            IntStream.range(0, names.size()).mapToDouble(j -> j < 3 ? 6 : 0).toArray()
        };
        InferenceResult result = Analyses.analyse(
                withIndicators(data), Synthetic.OPTIONS.withPerturbation(new Perturbation(names, omega)));
        assertThat(Analyses.names(result)).containsAll(groups);
        List<VariableResult> missing = result.variables().stream()
                .filter(variable -> variable.selective().isMissing())
                .toList();
        assertThat(missing).hasSize(1);
        assertThat(result.warnings())
                .anyMatch(warning ->
                        warning.contains("No estimate for '" + missing.get(0).name() + "'"));
        result.variables().stream()
                .filter(variable -> !missing.contains(variable))
                .forEach(Analyses::assertSound);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
    void nearlyCollinearColumnsAllSelected(double gap) {
        Synthetic data = data(6);
        Arrays.setAll(data.x()[3], i -> data.x()[0][i] + gap * data.x()[3][i]);
        for (Approximation approximation : Approximation.values()) {
            assertThat(Analyses.analyse(
                                    data.table(),
                                    Synthetic.OPTIONS.withLambda(1e-3),
                                    Analyses.DEFAULTS.withApproximation(approximation))
                            .variables())
                    .hasSize(6)
                    .allSatisfy(Analyses::assertSound);
        }
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void onePredictor(Selector selector) {
        assertThat(Analyses.analyse(data(1).table(), Synthetic.OPTIONS.withSelector(selector))
                        .variables())
                .hasSize(1)
                .allSatisfy(Analyses::assertSound);
    }

    @Test
    void aTinyLambdaWithMorePredictorsThanRows() {
        Analyses.assertRefused(data(3000).table(), Synthetic.OPTIONS.withLambda(1e-6))
                .hasMessageContainingAll("80 rows", "Raise lambda");
        Analyses.assertRefused(data(120).table(), Synthetic.OPTIONS.withRidge(0))
                .hasMessageContaining("positive ridge");
    }

    @Test
    void textBecomesIndicatorsAgainstTheFirstLevel() {
        Synthetic data = data(6);
        String[] sites = data.texts(i -> List.of("north", "east", "west").get(i % 3));
        Vectors.add(data.y(), 3, data.numbers(i -> i % 3 == 2 ? 1 : 0));
        MemoryTable byHand = data.table()
                .withNumbers("site=north", data.numbers(i -> i % 3 == 0 ? 1 : 0))
                .withNumbers("site=west", data.numbers(i -> i % 3 == 2 ? 1 : 0));
        InferenceResult result = analyse(data.table().withText("site", sites));
        Analyses.assertSameFindings(result, analyse(byHand), 1e-8);
        assertThat(Analyses.names(result)).contains("site=west");
        assertThat(result.selection().columns()).contains("site");
        Analyses.assertRefused(byHand.withText("site", sites), Synthetic.OPTIONS)
                .hasMessageContaining("Two predictors would be named 'site=north'");
    }

    private static String warningsForLevels(String... levels) {
        Synthetic data = data(6);
        return Analyses.warnings(analyse(data.table().withText("site", data.texts(i -> levels[i % levels.length]))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n\u00f6rd", "N\u00f6rd ", "N\u00f6rd.", "No\u0308rd", "\uff2e\u00f6rd"})
    void spellingsOfOneLevelGetAWarning(String spelling) {
        assertThat(warningsForLevels("N\u00f6rd", spelling, "South"))
                .contains("spellings of one", "'N\u00f6rd'", "'" + spelling + "'");
    }

    @Test
    void signsKeepLevelsApartWithoutAWarning() {
        assertThat(warningsForLevels("A+", "A-", "A")).isEmpty();
    }

    @Test
    void anIdIsLeftOutAndItsMissingCellsCostNoRow() {
        Synthetic data = data(6);
        MemoryTable table = data.table().withText("id", data.texts(i -> i == 5 ? null : "patient " + i));
        assertThat(assertLeftOut(data, table)).contains("like an ID", "'id'");
        Analyses.assertRefused(table, Synthetic.OPTIONS.withAlways(List.of("id")))
                .hasMessageContainingAll("'id'", "too many");
    }

    @Test
    void otherCellTypesAreLeftOutUnread() {
        Synthetic data = data(6);
        MemoryTable table = data.table();
        RowSource withDates = new RowSource() {
            @Override
            public List<Column> columns() {
                return Stream.concat(
                                table.columns().stream(),
                                Stream.of(new Column("visit", ColumnType.OTHER), new Column("notes", ColumnType.EMPTY)))
                        .toList();
            }

            @Override
            public RowCursor open() {
                return table.open();
            }
        };
        assertThat(assertLeftOut(data, withDates))
                .contains("dates, lists and the like): 'visit'", "no values: 'notes'");
    }

    @Test
    void missingCellsFailOrAreDroppedAndCounted() {
        Synthetic data = data(6);
        double[] gappy = data.x()[1].clone();
        gappy[78] = Double.NaN;
        String[] sites = data.texts(i -> i == 79 ? null : i == 78 ? "A" : i % 2 == 0 ? "B" : "C");
        MemoryTable table = data.table().withNumbers("gappy", gappy).withText("site", sites);
        Analyses.assertRefused(table, Synthetic.OPTIONS).hasMessageContainingAll("'gappy'", "missing", "row 79");
        assertThat(Analyses.select(table, Synthetic.OPTIONS.withExcluded(List.of("gappy", "site")))
                        .summary()
                        .data()
                        .rowsUsed())
                .isEqualTo(80);

        InferenceResult dropped = Analyses.analyse(table, Synthetic.OPTIONS.withMissingValues(MissingValues.DROP));
        Synthetic complete = new Synthetic(
                Arrays.stream(data.x()).map(column -> Arrays.copyOf(column, 78)).toArray(double[][]::new),
                Arrays.copyOf(data.y(), 78));
        InferenceResult clean = analyse(complete.table()
                .withNumbers("gappy", Arrays.copyOf(gappy, 78))
                .withText("site", Arrays.copyOf(sites, 78)));
        assertThat(dropped.variables()).isEqualTo(clean.variables());
        assertThat(dropped.selection().data().rowsDropped()).isEqualTo(2);
        assertThat(Analyses.warnings(dropped)).contains("2 rows of 80", "1 in 'gappy'", "1 in 'site'");
    }

    @Test
    void infiniteAndAbsurdValues() {
        Synthetic data = data(6);
        data.x()[2][9] = Double.NEGATIVE_INFINITY;
        Analyses.assertRefused(data.table(), Synthetic.OPTIONS.withMissingValues(MissingValues.DROP))
                .hasMessageContainingAll("'x3'", "infinite", "row 10");
        data.x()[2][9] = 1e300;
        Analyses.assertRefused(data.table(), Synthetic.OPTIONS).hasMessageContainingAll("'x3'", "too large");
    }

    @Test
    void noUsablePredictor() {
        Synthetic data = data(1);
        Arrays.fill(data.x()[0], 4);
        Analyses.assertRefused(data.table(), Synthetic.OPTIONS)
                .hasMessageContainingAll("no usable predictor", "constant: 'x1'");
    }

    @Test
    void limitsOnColumnsAndCells() {
        Synthetic data = data(2);
        Analyses.assertRefused(
                        data.table().withText("essay", data.texts(i -> "ab".repeat(Limits.CELL_LENGTH * (i % 2)))),
                        Synthetic.OPTIONS)
                .hasMessageContainingAll("'essay'", "row 2", "10000 characters");
        List<Column> columns = IntStream.rangeClosed(0, Limits.COLUMNS)
                .mapToObj(j -> new Column("c" + j, ColumnType.NUMBER))
                .toList();
        assertThatThrownBy(() -> RandomizedSelection.check(columns, Synthetic.OPTIONS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the limit is 200000");
    }
}
