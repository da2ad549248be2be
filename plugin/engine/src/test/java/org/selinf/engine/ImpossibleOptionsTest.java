package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.testing.Analyses;

/** Impossible options are refused from the column names alone, before a row is read. */
class ImpossibleOptionsTest {
    private static final SelectionOptions BASE = SelectionOptions.forResponse("weight");

    private static final RowSource UNREADABLE = new RowSource() {
        @Override
        public List<Column> columns() {
            return Stream.of("weight", "height", "age")
                    .map(name -> new Column(name, ColumnType.NUMBER))
                    .toList();
        }

        @Override
        public RowCursor open() {
            throw new AssertionError("A row was asked for");
        }
    };

    static Stream<Arguments> contradictions() {
        return Stream.of(
                Arguments.of(SelectionOptions.forResponse("Wieght"), "Did you mean 'weight'?"),
                Arguments.of(BASE.withExcluded(List.of("agee")), "Did you mean 'age'?"),
                Arguments.of(BASE.withAlways(List.of("treatment")), "There are: 'weight', 'height', 'age'."),
                Arguments.of(BASE.withAlways(List.of("weight")), "is the target"),
                Arguments.of(BASE.withAlways(List.of("age")).withExcluded(List.of("age")), "is excluded"),
                Arguments.of(BASE.withExcluded(List.of("weight")), "cannot also be excluded"),
                Arguments.of(BASE.withExcluded(List.of("age", "height")), "no usable predictor"),
                Arguments.of(BASE.withSelector(Selector.STEPWISE).withSteps(3), "3 steps, but only 2 predictors"),
                Arguments.of(BASE.withSteps(1), "applies to the stepwise selector"),
                Arguments.of(BASE.withThreshold(2), "applies to the screening selector"),
                Arguments.of(BASE.withSelector(Selector.SCREENING).withLambda(1), "applies to the lasso selector"),
                Arguments.of(BASE.withLambda(1).withLambdaFactor(1), "not both"),
                Arguments.of(BASE.withRandomizerScale(1).withSelectionShare(0.5), "not both"),
                Arguments.of(BASE.withFamily(Family.LOGISTIC).withSigma(1), "Sigma does not apply"));
    }

    @ParameterizedTest
    @MethodSource("contradictions")
    void contradictionsAreNamed(SelectionOptions options, String message) {
        Analyses.assertRefused(UNREADABLE, options).hasMessageContaining(message);
    }

    private static Arguments refusal(String message, Executable setting) {
        return Arguments.of(message, setting);
    }

    static Stream<Arguments> values() {
        return Stream.of(
                refusal("confidence level", () -> Analyses.DEFAULTS.withLevel(1)),
                refusal("null value", () -> Analyses.DEFAULTS.withNullValue(Double.NaN)),
                refusal("Lambda must be a positive number, not -1.", () -> BASE.withLambda(-1)),
                refusal("ridge", () -> BASE.withRidge(-0.1)),
                refusal("Sigma", () -> BASE.withSigma(Double.POSITIVE_INFINITY)),
                refusal("randomizer scale", () -> BASE.withRandomizerScale(0)),
                refusal("selection share", () -> BASE.withSelectionShare(1)),
                refusal("steps", () -> BASE.withSteps(0)),
                refusal("names 'age' twice", () -> new Perturbation(List.of("age", "age"), new double[1][2])),
                refusal(
                        "no column for the predictor 'age'",
                        () -> new Perturbation(List.of("height"), new double[1][1]).value(0, "age")),
                refusal("a row for step 2", () -> new Perturbation(List.of("age"), new double[1][1]).value(1, "age")),
                refusal("replications", () -> CoverageOptions.withDefaults().withReplications(0)),
                refusal("threads", () -> Execution.withDefaults().withThreads(0)));
    }

    @ParameterizedTest
    @MethodSource("values")
    void impossibleValuesAreRefusedWhenSet(String message, Executable setting) {
        assertThatThrownBy(setting::execute).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private static Arguments header(String message, SelectionOptions options, ColumnType target, Column other) {
        return Arguments.of(
                message, options, List.of(new Column("weight", target), new Column("age", ColumnType.NUMBER), other));
    }

    static Stream<Arguments> headers() {
        Column height = new Column("height", ColumnType.NUMBER);
        return Stream.of(
                header("has no values", BASE, ColumnType.EMPTY, height),
                header("must hold numbers or two classes", BASE, ColumnType.OTHER, height),
                header("gaussian family needs numbers", BASE.withFamily(Family.GAUSSIAN), ColumnType.TEXT, height),
                header("Two columns are named 'age'", BASE, ColumnType.NUMBER, new Column("age", ColumnType.TEXT)),
                header(
                        "is longer than",
                        BASE,
                        ColumnType.NUMBER,
                        new Column("a".repeat(Limits.CELL_LENGTH + 1), ColumnType.NUMBER)),
                header(
                        "cannot be always in the model",
                        BASE.withAlways(List.of("day")),
                        ColumnType.NUMBER,
                        new Column("day", ColumnType.OTHER)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("headers")
    void unusableColumnsAreNamed(String message, SelectionOptions options, List<Column> columns) {
        assertThatThrownBy(() -> RandomizedSelection.check(columns, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
