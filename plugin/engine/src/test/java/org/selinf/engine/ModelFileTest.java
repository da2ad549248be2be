package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.InputException;
import org.selinf.engine.testing.Analyses;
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

    static byte[] bytes(SelectionModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }

    private static SelectionModel read(byte[] bytes) throws IOException {
        return SelectionModel.read(new ByteArrayInputStream(bytes));
    }

    private static InferenceResult infer(SelectionModel model) {
        return SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
    }

    /** The same zip with its description changed, and its checksums right. */
    private static byte[] edited(byte[] file, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(
                        entry.getName().endsWith(".json")
                                ? change.apply(new String(content, StandardCharsets.UTF_8))
                                        .getBytes(StandardCharsets.UTF_8)
                                : content);
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource(Selector.class)
    void aModelComesBackWhole(Selector selector) throws IOException {
        SelectionModel model = example(selector);
        SelectionModel copy = read(bytes(model));
        assertThat(copy.summary())
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(model.summary());
        assertThat(infer(copy).variables()).isNotEmpty().isEqualTo(infer(model).variables());
        assertThat(bytes(copy)).isEqualTo(bytes(model));
    }

    @Test
    void anEmptySelectionComesBack() throws IOException {
        InferenceResult result = infer(read(
                bytes(Analyses.select(Synthetic.gaussian(1, 50, 3, 0).table(), Synthetic.OPTIONS.withLambda(100)))));
        assertThat(result.variables()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("No variable was selected");
    }

    @Test
    void aModelHoldsNoRows() throws IOException {
        assertThat(bytes(Analyses.select(Synthetic.gaussian(1, 20_000, 3, 0, 9).table(), Synthetic.OPTIONS)).length)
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
        byte[] newer = edited(
                bytes(example(Selector.LASSO)),
                json -> json.replace("\"version\": " + SelectionModel.FORMAT_VERSION, "\"version\": 99"));
        assertThatThrownBy(() -> read(newer))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("version 99", "newer release");
        assertThatThrownBy(() -> read("x,y\n1,2\n".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a selection model");
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void damageGivesTheSameAnswerOrAClearError(@ForAll long seed, @ForAll Selector selector) throws IOException {
        SelectionModel model = example(selector);
        byte[] file = bytes(model);
        Random random = new Random(seed);
        if (random.nextInt(4) == 0) {
            file = Arrays.copyOf(file, random.nextInt(file.length));
        } else {
            file[random.nextInt(file.length)] ^= (byte) (1 + random.nextInt(255));
        }
        try {
            assertThat(bytes(read(file))).isEqualTo(bytes(model));
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("damaged");
        }
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void anEditedDescriptionGivesAnAnswerOrAClearError(@ForAll long seed, @ForAll Selector selector)
            throws IOException {
        Random random = new Random(seed);
        List<String> values =
                List.of("0", "-1", "3", "1e300", "1e-300", "99999999999999999999", "null", "\"x\"", "[]", "{}");
        byte[] file = edited(bytes(example(selector)), json -> {
            List<String> lines = new ArrayList<>(json.lines().toList());
            int line = random.nextInt(lines.size());
            lines.set(
                    line,
                    random.nextInt(4) == 0
                            ? ""
                            : lines.get(line)
                                    .replaceFirst(": [^,]*", ": " + values.get(random.nextInt(values.size()))));
            return String.join("\n", lines);
        });
        try {
            assertThat(infer(read(file)).variables()).isNotEmpty();
        } catch (AnalysisException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("\n", "Exception");
        }
    }
}
