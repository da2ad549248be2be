package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.InputException;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.ModelBytes;
import org.selinf.engine.testing.Scored;

/** A model file of either format version that was cut, corrupted or edited gives an answer or a clear error. */
class DamagedModelTest {
    private static final List<String> VALUES =
            List.of("0", "-1", "3", "1e300", "1e-300", "99999999999999999999", "null", "true", "\"x\"", "[]", "{}");

    static Stream<String> files() {
        return Stream.concat(
                Stream.of("version-1-lasso", "version-1-stepwise", "version-1-screening"),
                Arrays.stream(ModelFixture.values()).map(ModelFixture::file));
    }

    @ParameterizedTest
    @MethodSource("files")
    void damageGivesTheSameModelOrAClearError(String name) throws IOException {
        byte[] whole = ModelBytes.resource(name);
        byte[] expected = ModelBytes.of(ModelBytes.read(whole));
        Random random = new Random(1);
        for (int attempt = 0; attempt < 100; attempt++) {
            boolean cut = attempt % 4 == 0;
            byte[] file = Arrays.copyOf(whole, cut ? random.nextInt(whole.length) : whole.length);
            if (!cut) {
                file[random.nextInt(file.length)] ^= (byte) (1 + random.nextInt(255));
            }
            try {
                assertThat(ModelBytes.of(ModelBytes.read(file))).isEqualTo(expected);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("damaged");
            }
        }
    }

    /** Every line is removed, and is given other values in turn. */
    @ParameterizedTest
    @MethodSource("files")
    void anEditedDescriptionGivesAnAnswerOrAClearError(String name) throws IOException {
        byte[] whole = ModelBytes.resource(name);
        List<String> lines = new ArrayList<>();
        ModelBytes.edited(whole, json -> {
            lines.addAll(json.lines().toList());
            return json;
        });
        Random random = new Random(1);
        Map<String, Throwable> crashes = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            List<String> values = new ArrayList<>(VALUES);
            Collections.shuffle(values, random);
            List<String> edits = new ArrayList<>(List.of(""));
            for (String value : values.subList(0, 2)) {
                edits.add(lines.get(line).replaceFirst("(: |^ *(?=\"[^:]*$))[^,]*", "$1" + value));
            }
            for (String edit :
                    edits.stream().filter(each -> !lines.contains(each)).toList()) {
                List<String> changed = new ArrayList<>(lines);
                changed.set(line, edit);
                try {
                    use(ModelBytes.read(ModelBytes.edited(whole, json -> String.join("\n", changed))));
                } catch (AnalysisException e) {
                    assertThat(e.getMessage()).isNotBlank().doesNotContain("\n", "Exception");
                } catch (RuntimeException e) {
                    crashes.put(lines.get(line).strip() + " → " + edit.strip(), e);
                }
            }
        }
        assertThat(crashes).isEmpty();
    }

    @Test
    void aModelMustLeaveADegreeOfFreedom() throws IOException {
        byte[] file = ModelBytes.edited(
                ModelBytes.resource(ModelFixture.SCREENING.file()),
                json -> json.replace("\"rows_used\": 400", "\"rows_used\": 3"));
        assertThatThrownBy(() -> ModelBytes.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("damaged", "rows_used");
    }

    private static void use(SelectionModel model) {
        assertThat(SelectiveInference.infer(model, Analyses.DEFAULTS, Analyses.ONE_THREAD)
                        .variables())
                .isNotEmpty();
        assertThat(Scored.of(model, ModelFixture.TABLE.pick(IntStream.range(0, 3)))
                        .rows())
                .hasSize(3);
    }
}
