package org.selinf.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.TextReport;
import org.selinf.engine.run.Execution;

/** The job on Parquet, its flags and its files. */
class SelectionJobTest {
    private static final Patients PATIENTS = Patients.of(900);
    private static final SelectionOptions OPTIONS = Patients.options("pressure");
    private static final List<String> FLAGS =
            List.of("--response", "pressure", "--defaults", "2", "--exclude", String.join(",", OPTIONS.excluded()));
    private static final int SPLIT_BYTES = 16_000;

    @TempDir
    static Path table;

    @TempDir
    Path folder;

    /** The local disk under another scheme. */
    public static final class OtherFileSystem extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("other:///");
        }
    }

    /** Later files are larger, so Spark would take them first; and the last has several row groups and splits. */
    @BeforeAll
    static void writeParquet(@TempDir Path scratch) throws IOException {
        int[] bounds = {0, 50, 200, 900};
        for (int file = 0; file < 3; file++) {
            Path written = scratch.resolve("part" + file);
            new Patients(PATIENTS.rows().subList(bounds[file], bounds[file + 1]))
                    .dataset(1)
                    .write()
                    .option("parquet.block.size", 8_000)
                    .parquet(written.toString());
            Files.move(parquetIn(written), table.resolve(file + ".parquet"));
        }
        assertThat(Files.size(table.resolve("2.parquet"))).isGreaterThan(2L * SPLIT_BYTES);
    }

    private static Path parquetIn(Path written) throws IOException {
        try (Stream<Path> files = Files.list(written)) {
            return files.filter(path -> path.toString().endsWith(".parquet"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void readsParquetByNameThenPosition() {
        DataFiles files = DataFiles.find(table.toString(), LocalSpark.CONTEXT.hadoopConfiguration());
        ParquetFiles parquet = ParquetFiles.open(LocalSpark.SESSION, files, SPLIT_BYTES, Execution.withDefaults());
        assertThat(DatasetTableTest.spell(parquet.table(List.of(), List.of()), 1)
                        .replaceAll("\\d+:", ""))
                .isEqualTo(String.join(
                        "",
                        PATIENTS.rows().stream().map(row -> row.get(1) + ";").toList()));
    }

    @Test
    void printsTheSelectionAndReplacesTheModelOnAnyFileSystem() throws IOException {
        LocalSpark.CONTEXT.hadoopConfiguration().set("fs.other.impl", OtherFileSystem.class.getName());
        Path model = Files.writeString(folder.resolve("m.selinf"), "old");
        Path page = folder.resolve("m.html");
        Job job = Job.run(SPLIT_BYTES, table, FLAGS, "--model", "other://" + model, "--html", page)
                .succeeded();

        SelectionModel alone = RandomizedSelection.select(PATIENTS.table(), OPTIONS, Execution.withDefaults());
        assertThat(Agreement.gap(alone, Job.model(model))).isLessThan(Agreement.TOLERANCE);
        assertThat(job.out()).isEqualTo(TextReport.selection(alone.summary()));
        assertThat(job.err()).contains(TextReport.settings(alone.summary()));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.selinf", "m.html");
    }

    static List<Arguments> refusals() {
        return List.of(
                arguments(List.of("--family", "cox", "--status", "outcome"), "cox family"),
                arguments(List.of("--covariance", "bootstrap"), "bootstrap"),
                arguments(List.of("--delimiter", ";", "--na", "x"), "--delimiter and --na"),
                arguments(List.of("--level", "0.9"), "--level"),
                arguments(List.of("--text", "absent"), "'absent'"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesByNameAndKeepsTheOldModel(List<String> flags, String words) throws IOException {
        Path model = Files.writeString(folder.resolve("m.selinf"), "old");
        assertThat(Job.run(SPLIT_BYTES, table, FLAGS, flags, "--model", model).refusal())
                .contains(words);
        assertThat(model).hasContent("old");
    }

    private static String refusal(Object data, Object model) {
        return Job.run(SPLIT_BYTES, data, FLAGS, "--model", model).refusal();
    }

    @Test
    void refusesFilesThatCannotBeUsed() throws IOException {
        Path model = folder.resolve("m.selinf");
        assertThat(refusal(table, table.resolve("1.parquet"))).contains("would overwrite an input");
        assertThat(refusal(table, folder.resolve("absent/m.selinf"))).contains("Cannot write --model");
        assertThat(refusal("-", model)).contains("standard input");
        assertThat(refusal(folder.resolve("absent"), model)).contains("no such file");
        assertThat(refusal(folder, model)).contains("it is empty");

        Path first = Files.copy(table.resolve("0.parquet"), folder.resolve("0.parquet"));
        Files.copy(first, Files.createDirectory(folder.resolve("more")).resolve("1.parquet"));
        assertThat(refusal(folder, model)).contains("only 1 of the 2 files");
        Files.writeString(folder.resolve("notes.txt"), "These are not rows.");
        assertThat(refusal(folder, model)).contains("as Parquet", "notes.txt");
    }

    @Test
    void refusesAPageInWhichOneNumberHasChanged(@TempDir Path scratch) throws IOException {
        PATIENTS.dataset(1).write().mode("append").option("compression", "none").parquet(scratch.toString());
        byte[] bytes = Files.readAllBytes(parquetIn(scratch));
        byte[] cell = ByteBuffer.allocate(Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(PATIENTS.rows().get(0).getDouble(Patients.SCHEMA.fieldIndex("pressure")))
                .array();
        int at = new String(bytes, ISO_8859_1).indexOf(new String(cell, ISO_8859_1));
        bytes[at + Double.BYTES - 2] ^= 0x10;
        Files.copy(table.resolve("0.parquet"), folder.resolve("0.parquet"));
        Files.write(folder.resolve("1.parquet"), bytes);

        Path model = scratch.resolve("m.selinf");
        assertThat(refusal(folder, model)).contains("1.parquet as Parquet", "checksum", "write it again");
        assertThat(model).doesNotExist();
    }

    @Test
    void helpListsTheCommandLinesFlags() {
        assertThat(Job.run(SPLIT_BYTES, "--help").succeeded().out()).contains("DATA", "--selection-share", "--na");
    }
}
