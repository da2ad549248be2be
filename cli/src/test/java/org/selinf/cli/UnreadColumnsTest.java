package org.selinf.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static org.selinf.cli.Outcome.CSV;
import static org.selinf.cli.Outcome.JSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing in a column that is not read can stop a command or change its figures. */
class UnreadColumnsTest {
    private static final int ROWS = 120;
    private static final List<String> RUN = List.of("--response", "y", "--encoding", "UTF-8", "--exclude", "note");

    @TempDir
    Path folder;

    /** Each character of a note is written as one byte. */
    private Path table(String name, String noteHeader, IntFunction<String> note) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x," + noteHeader + ",site,y\n");
        for (int row = 0; row < ROWS; row++) {
            int x = random.nextInt(100);
            text.append(x + "," + note.apply(row) + (row % 3 == 0 ? ",\"north\"," : ",south,")
                            + (x + random.nextInt(50)))
                    .append('\n');
        }
        return Files.write(folder.resolve(name), text.toString().getBytes(ISO_8859_1));
    }

    private Path clean() throws IOException {
        return table("clean.csv", "note", row -> "fine");
    }

    static Stream<Arguments> notes() {
        return Stream.of(
                argumentSet("long", "x".repeat(300_000), "longer than"),
                argumentSet("long, over many lines", '"' + "a, b\n".repeat(60_000) + '"', "longer than"),
                argumentSet(
                        "long, with more of another delimiter than a row may have",
                        "a;".repeat(200_001),
                        "longer than"),
                argumentSet("invalid bytes", "caf\u00e9 \u00ff\u00e2", "not valid UTF-8"),
                argumentSet("text after a quote", "\"Big\" Jim", "after its closing quote"),
                argumentSet("quotes inside quotes", "\"he said \"no\" twice\"", "after its closing quote"),
                argumentSet("a quote that is never closed", "\"to be", "quote"));
    }

    @ParameterizedTest
    @MethodSource("notes")
    void aFaultCountsOnlyIfItsColumnIsRead(String note, String fault) throws IOException {
        Path clean = clean();
        Path spoilt = table("spoilt.csv", "note", row -> row == 0 || row == ROWS - 1 ? note : "fine");
        assertSame(clean, spoilt);
        Outcome.of("run", spoilt, "--response", "y", "--encoding", "UTF-8").refused("line 2", fault);
    }

    private void assertSame(Path clean, Path spoilt) {
        Path model = folder.resolve("m.selinf");
        assertThat(Outcome.of("run", spoilt, RUN, CSV))
                .isEqualTo(Outcome.of("run", clean, RUN, CSV).succeeded());
        Outcome.of("select", clean, RUN, "--model", model).succeeded();
        List<Object> infer = List.of("infer", model, "--report", "x,site", "--encoding", "UTF-8", CSV, "--data");
        assertThat(Outcome.of(infer, spoilt)).isEqualTo(Outcome.of(infer, clean).succeeded());
        assertThat(predictions(model, spoilt)).hasSize(ROWS).isEqualTo(predictions(model, clean));
    }

    private static List<Double> predictions(Path model, Path table) {
        return Outcome.of("predict", model, table, "--encoding", "UTF-8", JSON)
                .json()
                .getAsJsonArray("results")
                .asList()
                .stream()
                .map(row -> row.getAsJsonObject().get("prediction").getAsDouble())
                .toList();
    }

    @Test
    void norDoControlCharactersOrAStrayQuoteInEveryRow() throws IOException {
        assertSame(clean(), table("spoilt.csv", "note", row -> "\"a\"\0\u001a\u001b[0m\u00ef\u00bf\u00bf"));
    }

    @Test
    void aRepeatedNameMayBeExcluded() throws IOException {
        Path twice = table("twice.csv", "note,note", row -> "first,second");
        assertSame(clean(), twice);
        Outcome.of("run", twice, "--response", "y").refused("columns 2 and 3 are both named 'note'");
        Outcome.of("run", twice, RUN, "--cluster", "note").refused("both named 'note'");
        assertThat(Outcome.of("predict", folder.resolve("m.selinf"), twice, JSON)
                        .out())
                .containsPattern("\"note\": ?\"first\",\\s*\"note_2\": ?\"second\"");
    }

    @Test
    void aStrayQuoteThatLeavesTheCellsInDoubtIsRefused() throws IOException {
        Path doubtful = table("d.csv", "note", row -> row == 7 ? "\"Smith, J\" jr" : "fine");
        Outcome.of("run", doubtful, RUN).refused("line 9: cell 2 has text after its closing quote");
    }

    @Test
    void quotesThatPairUpAcrossRowsAreWarnedOf() throws IOException {
        Path paired = table("p.csv", "note", row -> row == 1 ? "\"open" : row == 2 ? "5\"" : "fine");
        assertThat(Outcome.of("run", paired, RUN).succeeded().warnings())
                .singleElement()
                .asString()
                .contains("lines 3 to 4 are read as one row");
    }
}
