package org.selinf.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.engine.run.Execution;

/** The job against the command line, on CSV files that are cut into several pieces. */
class CsvJobTest {
    private static final int ROWS = 1_500;
    private static final int SPLIT_BYTES = 12_000;
    private static final String HEADER = "site,dose,smoker,y";
    private static final List<String> FLAGS = List.of("--response", "y", "--defaults", "2", "--missing", "drop");

    @TempDir
    Path folder;

    private static List<String> rows() {
        Random random = new Random(2);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            int site = random.nextInt(3);
            double dose = random.nextGaussian();
            boolean smoker = random.nextBoolean();
            double y = 0.2 * (site + dose + (smoker ? 1 : 0)) + random.nextGaussian();
            String name = List.of("north", "south", "west").get(site);
            rows.add(String.format(Locale.ROOT, "%s,%.3f,%s,%.3f", name, dose, smoker, y));
        }
        return rows;
    }

    private static String text(List<String> rows) {
        return rows.stream().collect(Collectors.joining("\n", HEADER + "\n", rows.isEmpty() ? "" : "\n"));
    }

    private static String changed(int from, int to, UnaryOperator<String> change) {
        List<String> rows = rows();
        rows.subList(from, to).replaceAll(change);
        return text(rows);
    }

    private static String withDose(int row, String dose) {
        return changed(row, row + 1, line -> line.replaceFirst(",[^,]*", "," + dose));
    }

    private static String withLineBreaks() {
        return text(rows()).replace("north", "\"north,\n\"\"upper\"\"\n\"");
    }

    static List<Arguments> readable() {
        String untidy = changed(1_200, 1_230, line -> line.replaceFirst(",[^,]*", ",NA"))
                .replace("south,", "  south , ")
                .replace("true,-", "TRUE,-")
                .replace("west,1", "\nwest,1");
        String european =
                "Trial 7\n" + withDose(1_400, "-999").replace(',', ';').replace('.', ',');
        return List.of(
                arguments("marks, padding, blank lines", ("\ufeff" + untidy).getBytes(UTF_8), List.of()),
                arguments(
                        "quoted line breaks",
                        withLineBreaks().replace("\n", "\r\n").getBytes(UTF_8),
                        List.of()),
                arguments("title, decimal commas", european.getBytes(UTF_8), List.of("--na", "-999")),
                arguments(
                        "late Windows bytes",
                        changed(1_000, ROWS, line -> line.replace("south", "s\u00fcd"))
                                .getBytes(ISO_8859_1),
                        List.of()),
                arguments("UTF-16", text(rows()).getBytes(UTF_16), List.of()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readable")
    void givesTheCommandLinesResult(String name, byte[] bytes, List<String> flags) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), bytes);
        assertSame(file, file, flags);
    }

    private void assertSame(Path alone, Path split, List<String> flags) throws IOException {
        Path expected = folder.resolve("alone.selinf");
        Path actual = folder.resolve("split.selinf");
        Job selinf =
                Job.selinf("select", alone, FLAGS, flags, "--model", expected).succeeded();
        Job job = Job.run(SPLIT_BYTES, split, FLAGS, flags, "--model", actual).succeeded();
        assertThat(job).isEqualTo(selinf);
        assertThat(Agreement.gap(Job.model(expected), Job.model(actual))).isLessThan(Agreement.TOLERANCE);
    }

    static List<Arguments> faulty() {
        return List.of(
                arguments("holds 'oops'", withDose(1_300, "oops")),
                arguments("holds 'oops'", withLineBreaks().replace("\n", "\r\n") + "west,oops,true,1\r\n"),
                arguments("has 3 cells", changed(1_100, 1_400, line -> line.substring(0, line.lastIndexOf(',')))),
                arguments("never closed", text(rows()) + "\"west,1,true,1\n"),
                arguments("labelled as a total", text(rows()) + "Total,5,true,7\n"),
                arguments("among numbers", text(rows()) + "7,1,true,1\n".repeat(ROWS + 1)),
                arguments("no header", text(rows()).substring(HEADER.length() + 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faulty")
    void refusesInTheCommandLinesWords(String words, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), text);
        Path model = folder.resolve("m.selinf");
        assertThat(Job.run(SPLIT_BYTES, file, FLAGS, "--model", model).refusal())
                .contains(words)
                .startsWith(Job.selinf("select", file, FLAGS).refusal().strip());
        assertThat(model).doesNotExist();
    }

    @Test
    void quotedLineBreaksDoNotKeepAFileFromBeingCut() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), withLineBreaks());
        DataFiles data = DataFiles.find(file.toString(), LocalSpark.CONTEXT.hadoopConfiguration());
        CsvAccess access =
                CsvAccess.to(data, CsvOptions.DETECT, LocalSpark.CONTEXT, LocalSpark.CONTEXT.hadoopConfiguration());
        assertThat(CsvCuts.of(LocalSpark.CONTEXT, access, SPLIT_BYTES, Execution.withDefaults()))
                .hasSize((int) (Files.size(file) / SPLIT_BYTES) + 1);
    }

    @Test
    void aCutThatAStrayQuoteMisleadsIsAnError() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), withLineBreaks().replaceFirst("west", "5\" west"));
        assertThat(Job.run(SPLIT_BYTES, file, FLAGS, "--model", folder.resolve("m"))
                        .refusal())
                .contains("never closed", "spark.sql.files.maxPartitionBytes");
    }

    @Test
    void filesAreJoinedByNameAndTypedTogether() throws IOException {
        List<String> rows = rows();
        rows.subList(0, 5).replaceAll(line -> line.replaceFirst(",[^,]*", ","));
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Files.writeString(parts.resolve("a.csv"), text(List.of()));
        Files.writeString(parts.resolve("b.csv"), text(rows.subList(0, 5)));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(parts.resolve("c.csv.gz")))) {
            out.write(text(rows.subList(5, 600)).getBytes(UTF_8));
        }
        Files.writeString(parts.resolve("d.csv"), text(rows.subList(600, ROWS)));
        Files.writeString(parts.resolve("_SUCCESS"), "done");
        assertSame(Files.writeString(folder.resolve("t.csv"), text(rows)), parts, List.of());

        Files.writeString(parts.resolve("e.csv"), "site,y,smoker,dose\nwest,1,true,2\n");
        assertThat(Job.run(SPLIT_BYTES, parts, FLAGS, "--model", folder.resolve("m"))
                        .refusal())
                .contains("e.csv", "same header");
        Files.move(
                parts.resolve("e.csv"),
                Files.createDirectory(parts.resolve("year=1")).resolve("e.csv"));
        assertThat(Job.run(SPLIT_BYTES, parts, FLAGS, "--model", folder.resolve("m"))
                        .refusal())
                .contains("folders of their own");
    }
}
