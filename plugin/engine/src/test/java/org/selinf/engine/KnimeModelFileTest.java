package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.run.InputException;
import org.selinf.engine.testing.ModelBytes;

/**
 * The fixture was written by the Model Writer of KNIME 5.8.0, from a new Randomized Selection node on
 * {@code examples/churn.csv}: it is the case "written" of {@code PredictorIT}.
 */
class KnimeModelFileTest {
    private static byte[] fixture() throws IOException {
        try (InputStream in = KnimeModelFileTest.class.getResourceAsStream("/models/version-2-by-knime.model")) {
            return in.readAllBytes();
        }
    }

    private static SelectionModel read(byte[] bytes) throws IOException {
        return SelectionModel.read(new ByteArrayInputStream(bytes));
    }

    private static byte[] entry(byte[] zip, String name) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            while (!in.getNextEntry().getName().equals(name)) {
                in.closeEntry();
            }
            return in.readAllBytes();
        }
    }

    /** An empty entry, and one with the content. */
    private static byte[] zip(String first, String second, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry(first));
            out.putNextEntry(new ZipEntry(second));
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void givesTheModelThatThePortWrote() throws IOException {
        SelectionModel model = read(fixture());

        assertThat(model.summary().options().response()).isEqualTo("churned");
        assertThat(model.predictionSpec().orElseThrow().kind()).isEqualTo(PredictionKind.PROBABILITY);
        byte[] plain = entry(entry(fixture(), "object.file"), "model.selinf");
        assertThat(ModelBytes.of(model)).isEqualTo(ModelBytes.of(read(plain)));
    }

    @Test
    void namesAnotherNodesModel() throws IOException {
        byte[] file = zip("content.xml", "object.file", zip("portObject.file", "model.pmml", new byte[1]));

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another kind of model");
    }

    @Test
    void aFileThatIsCutShortIsCalledDamaged() throws IOException {
        byte[] whole = fixture();
        for (int length = 50; length < whole.length * 3 / 4; length += 37) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(part))
                    .as("%d bytes", length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged");
        }
    }
}
