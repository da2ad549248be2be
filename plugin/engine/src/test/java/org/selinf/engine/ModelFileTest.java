package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.InputException;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Cohort;
import org.selinf.engine.testing.ModelBytes;
import org.selinf.engine.testing.Scored;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Saving and reading selection models. */
class ModelFileTest {
    /** Between them these use every part of the format. */
    static SelectionModel example(Selector selector) {
        Synthetic data = Synthetic.gaussian(10, 120, 6, 0.4, 9, 0, -6);
        SelectionOptions options = Synthetic.OPTIONS.withSelector(selector).withSeed(Long.MIN_VALUE + 1);
        return switch (selector) {
            case LASSO ->
                Analyses.select(
                        data.table().withText("größe", data.texts(i -> i % 2 == 0 ? "S" : "L")),
                        options.withAlways(List.of("größe"))
                                .withExcluded(List.of("x6"))
                                .withLambdaFactor(0.8)
                                .withCovariance(Covariance.SANDWICH));
            case STEPWISE ->
                Analyses.select(
                        data.binary(0).table(),
                        options.withSteps(2).withEvent("0").withRandomizer(Randomizer.LAPLACE));
            case SCREENING ->
                Analyses.select(
                        data.table().withNumbers("flat", data.numbers(i -> 1)),
                        options.withSigma(1)
                                .withThreshold(2)
                                .withPerturbation(
                                        new Perturbation(data.names(), new double[][] {{0.1, -0.2, 0.3, 0, 1, -1}})));
        };
    }

    private static InferenceResult infer(SelectionModel model) {
        return SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void aModelComesBackWhole(Selector selector) throws IOException {
        SelectionModel model = example(selector);
        SelectionModel copy = ModelBytes.read(ModelBytes.of(model));
        assertThat(copy.summary())
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(model.summary());
        assertThat(infer(copy).variables()).isNotEmpty().isEqualTo(infer(model).variables());
        assertThat(ModelBytes.of(copy)).isEqualTo(ModelBytes.of(model));
    }

    @Test
    void anEmptySelectionComesBack() throws IOException {
        InferenceResult result = infer(ModelBytes.read(ModelBytes.of(
                Analyses.select(Synthetic.gaussian(1, 50, 3, 0).table(), Synthetic.OPTIONS.withLambda(100)))));
        assertThat(result.variables()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("No variable was selected");
    }

    @Test
    void aModelHoldsNoRows() throws IOException {
        assertThat(ModelBytes.of(Analyses.select(
                                Synthetic.gaussian(1, 20_000, 3, 0, 9).table(), Synthetic.OPTIONS))
                        .length)
                .isLessThan(2_000);
    }

    /**
     * The fixtures were written by format version 1 and must never be rewritten. That a fresh selection still matches
     * them also pins the draws of a seed.
     */
    @ParameterizedTest
    @EnumSource(
            value = Selector.class,
            names = {"LASSO", "STEPWISE", "SCREENING"})
    void formatVersionOneOpens(Selector selector) throws IOException {
        try (InputStream in = getClass()
                .getResourceAsStream("/models/version-1-" + selector.name().toLowerCase(Locale.ROOT) + ".selinf")) {
            SelectionModel saved = SelectionModel.read(in);
            SelectionModel fresh = example(selector);
            assertThat(saved.summary())
                    .usingRecursiveComparison()
                    .ignoringFields("warnings", "note", "data.nonEvent")
                    .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
                    .withEqualsForType((a, b) -> Math.abs(a.orElse(-1) - b.orElse(-1)) < 1e-9, OptionalDouble.class)
                    .isEqualTo(fresh.summary());
            Analyses.assertSameFindings(infer(saved), infer(fresh), 1e-7);
        }
    }

    @Test
    void aNewerOrForeignFileIsNamedAsSuch() throws IOException {
        byte[] newer = ModelBytes.edited(
                ModelBytes.of(example(Selector.LASSO)),
                json -> json.replace("\"version\": " + SelectionModel.FORMAT_VERSION, "\"version\": 99"));
        assertThatThrownBy(() -> ModelBytes.read(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("version 99", "newer release");
        assertThatThrownBy(() -> ModelBytes.read("x,y\n1,2\n".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a selection model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lasso", "stepwise", "screening"})
    void formatVersionOneCanBeWrittenAgainButCannotPredict(String selector) throws IOException {
        SelectionModel saved = ModelBytes.read(ModelBytes.resource("version-1-" + selector));
        SelectionModel rewritten = ModelBytes.read(ModelBytes.of(saved));
        assertThat(infer(rewritten).variables())
                .isNotEmpty()
                .isEqualTo(infer(saved).variables());
        for (SelectionModel model : List.of(saved, rewritten)) {
            assertThat(model.predictionSpec()).isEmpty();
            assertThatThrownBy(() -> SelectivePredictor.of(model, 0.9, Analyses.ONE_THREAD))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("version 1", "Run the selection again");
        }
    }

    static Stream<Named<Cohort>> everyFamilySelectorAndRole() {
        return Arrays.stream(Family.values())
                .flatMap(family -> Arrays.stream(Selector.values()).flatMap(selector -> {
                    Cohort cohort = Cohort.of(family, 1, 200).with(options -> options.withSelector(selector));
                    return Stream.of(
                            Named.of(family + ", " + selector, cohort),
                            Named.of(
                                    family + ", " + selector + ", roles",
                                    cohort.weighted()
                                            .clustered(40)
                                            .with(options -> options.withAlways(List.of("sex"))
                                                    .withReferences(Map.of("site", "a"))
                                                    .withStability(3))),
                            Named.of(
                                    family + ", " + selector + ", a determined level",
                                    cohort.edited(sheet -> sheet.withNumbers("rural", i -> sheet.numbers("site=d")[i]))
                                            .with(options -> options.withAlways(List.of("rural")))));
                }));
    }

    @ParameterizedTest
    @MethodSource("everyFamilySelectorAndRole")
    void aModelInfersReportsAndPredictsAsBeforeItWasSaved(Cohort cohort) throws IOException {
        SelectionModel model = cohort.select();
        SelectionModel copy = ModelBytes.read(ModelBytes.of(model));
        assertThat(ModelBytes.of(copy)).isEqualTo(ModelBytes.of(model));
        assertThat(copy.summary().options().toMap()).isEqualTo(cohort.options().toMap());
        assertThat(copy.summary())
                .usingRecursiveComparison()
                .ignoringFields("options")
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(model.summary());
        assertThat(infer(copy).variables()).isNotEmpty().isEqualTo(infer(model).variables());
        assertThat(Scored.of(copy, cohort.sheet()).rows())
                .isEqualTo(Scored.of(model, cohort.sheet()).rows());
        Function<SelectionModel, List<VariableResult>> report = each -> SelectiveInference.inferReported(
                        each, cohort.sheet(), List.of("x2", "site"), Analyses.DEFAULTS, Analyses.ONE_THREAD)
                .variables();
        assertThat(report.apply(copy)).isEqualTo(report.apply(model));
    }

    /** The fixtures must never be rewritten. That a fresh selection still matches them pins the draws of a seed under defaults 2. */
    @ParameterizedTest
    @EnumSource(ModelFixture.class)
    void formatVersionTwoOpens(ModelFixture fixture) throws IOException {
        Sheet recorded = Sheet.read("/models/" + fixture.file() + ".csv");
        for (SelectionModel model : List.of(ModelBytes.read(ModelBytes.resource(fixture.file())), fixture.select())) {
            Map<String, double[]> figures = ModelFixture.figures(model);
            assertThat(figures.keySet()).containsExactly(recorded.texts("term"));
            for (int i = 0; i < recorded.rows(); i++) {
                int row = i;
                double[] expected = ModelFixture.FIGURES.stream()
                        .mapToDouble(name -> recorded.numbers(name)[row])
                        .toArray();
                assertThat(figures.get(recorded.texts("term")[row]))
                        .as(recorded.texts("term")[row])
                        .containsExactly(expected, within(1e-3 * (expected[2] - expected[1])));
            }
        }
    }
}
