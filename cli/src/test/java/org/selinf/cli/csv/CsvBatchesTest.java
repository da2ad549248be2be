package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowBatch;

/** Reading in bulk gives the cells, notes and errors of reading row by row, however the file is cut and shared out. */
class CsvBatchesTest extends Tables {
    private static final Execution THREE = Execution.withDefaults().withThreads(3);
    private static final BatchPlan SMALL = new BatchPlan(64, 100, 4);
    private static final int[] BOTH = {0, 1};

    private CsvTable table(String text) {
        return (CsvTable) file(text).table(List.of(), List.of());
    }

    private static BatchCursor cutAtRandom(CsvTable table, int[] wanted, Random random) {
        BatchPlan plan = new BatchPlan(
                1 + random.nextInt(1 << random.nextInt(10)), 1 + random.nextInt(12), 1 + random.nextInt(6));
        // A helper that runs at once reads as far ahead as it may.
        Execution execution = random.nextInt(4) == 0 ? THREE : THREE.withExecutor(Runnable::run);
        return new CsvBatches(table, wanted, execution, plan);
    }

    private static List<List<Object>> inBulk(CsvTable table, int[] wanted, BatchCursor cursor) {
        List<List<Object>> rows = new ArrayList<>();
        try (cursor) {
            for (Optional<RowBatch> next = cursor.next(); next.isPresent(); next = cursor.next()) {
                RowBatch batch = next.get();
                assertThat(batch.rows()).isPositive();
                int number = 0;
                int text = 0;
                for (int i = 0; i < batch.rows(); i++) {
                    List<Object> row = new ArrayList<>();
                    for (int column : wanted) {
                        boolean numeric = table.columns().get(column).type() == ColumnType.NUMBER;
                        row.add(numeric ? (Object) batch.numbers()[number++] : batch.texts()[text++]);
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    @Test
    void bothGiveTheCellsAndLinesThatWereWritten() throws IOException {
        Random random = new Random(1);
        for (int seed = 0; seed < 300; seed++) {
            RandomCsv csv = new RandomCsv(seed);
            CsvTable table = (CsvTable) file(csv.bytes(), csv.options()).table(csv.textColumns(), List.of());
            int[] all = IntStream.range(0, table.columns().size()).toArray();
            int rows = csv.locations().size();
            assertThat(read(table)).as("seed %d", seed).isEqualTo(csv.cells());
            assertThat(table.locate(rows - 1, THREE)).isEqualTo(csv.locations().get(rows - 1));
            assertThat(inBulk(table, all, cutAtRandom(table, all, random)))
                    .as("seed %d", seed)
                    .isEqualTo(csv.cells().subList(1, rows + 1));
            Files.delete(folder.resolve("t.csv"));
            assertThat(IntStream.range(0, rows).mapToObj(row -> table.locate(row, THREE)))
                    .containsExactlyElementsOf(csv.locations());
        }
    }

    @Test
    void bothMakeTheSameOfASpoiltFile() throws IOException {
        Random random = new Random(2);
        List<String> outcomes = new ArrayList<>();
        for (int seed = 0; seed < 1000; seed++) {
            RandomCsv csv = new RandomCsv(seed);
            List<String> names =
                    csv.cells().get(0).stream().map(Object::toString).toList();
            csv.spoil();
            CsvTable table = typed(file(csv.bytes(), csv.options()), names, csv, random);
            int[] wanted = IntStream.range(0, names.size())
                    .filter(column -> random.nextInt(4) > 0)
                    .toArray();
            List<Object> byRow =
                    outcome(() -> inBulk(table, wanted, BatchCursor.over(table.open(), table.columns(), wanted)));
            assertThat(outcome(() -> inBulk(table, wanted, cutAtRandom(table, wanted, random))))
                    .as("seed %d", seed)
                    .isEqualTo(byRow);
            outcomes.add(byRow.toString());
        }
        for (String kind : List.of(
                "the row has",
                "among numbers",
                "never closed",
                "after its closing quote",
                "not valid UTF-8",
                "Windows-1252",
                "are read as")) {
            assertThat(outcomes).as(kind).anyMatch(outcome -> outcome.contains(kind));
        }
    }

    /** With types that no survey has decided, since it would meet the faults first. One number in ten is taken for text. */
    private static CsvTable typed(CsvFile file, List<String> names, RandomCsv csv, Random random) {
        CsvTable bare = (CsvTable) file.table(List.of(), names);
        return new CsvTable(
                bare.source(),
                bare.delimiter(),
                bare.header(),
                bare.rowBytes(),
                names.stream()
                        .map(name -> new Column(
                                name,
                                csv.textColumns().contains(name) || random.nextInt(10) == 0
                                        ? ColumnType.TEXT
                                        : ColumnType.NUMBER))
                        .toList(),
                Set.of(),
                bare.numbers(),
                bare.missing(),
                bare.otherRemedy(),
                bare.lines());
    }

    private List<Object> outcome(Supplier<Object> reading) {
        notes.clear();
        Object result;
        try {
            result = reading.get();
        } catch (InputException e) {
            result = e.getMessage();
        }
        return List.of(result, notes.stream().distinct().sorted().toList());
    }

    private void assertRefused(String text, String message) {
        CsvTable table = table(text);
        assertThatThrownBy(() -> inBulk(table, BOTH, new CsvBatches(table, BOTH, THREE, SMALL)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theFirstFaultIsNamedByItsLine() {
        String rows = "id,x\n" + "\"a\nb\",1\n".repeat(1500);
        assertRefused(rows + "a,oops\n" + "b\n".repeat(500), "line 3002: column 'x' holds 'oops'");
        assertRefused(rows + "Total,3\n\n", "line 3002: the last row is labelled as a total");
        assertRefused(
                "id,x\n" + "1,1\n".repeat(300) + "a,1\n".repeat(700) + "2,1\n".repeat(900),
                "line 302: column 'id' holds 'a'");
    }

    @Test
    void repeatedCellsShareOneString() {
        CsvTable table = table("g,x\n" + "north,1\nsouth,2\n".repeat(1000));
        Set<Object> strings = Collections.newSetFromMap(new IdentityHashMap<>());
        inBulk(table, BOTH, new CsvBatches(table, BOTH, THREE, SMALL)).forEach(row -> strings.add(row.get(0)));
        assertThat(strings).hasSize(2);
    }

    @Test
    void moreDifferentCellsThanAreRememberedAreStillRead() {
        List<String> ids = IntStream.range(0, 40_000).mapToObj(i -> "id" + i).toList();
        CsvTable table = table("g,x\n" + String.join(",1\n", ids) + ",1\n");
        assertThat(inBulk(table, BOTH, table.batches(BOTH, THREE)).stream()
                        .map(row -> row.get(0))
                        .toList())
                .isEqualTo(ids);
    }

    @Test
    void rowsPastThoseWhoseLinesAreKeptAreStillLocated() {
        CsvTable table = table("g,x\n" + "a,1\n\n".repeat(12_000));
        inBulk(table, BOTH, table.batches(BOTH, THREE));
        assertThat(table.locate(11_999, THREE)).isEqualTo("row 12000 (line 24000)");
    }

    @Test
    void theCallerDoesAllIfNoHelperStarts() {
        CsvTable table = table("g,x\n" + "a,1\n".repeat(1000));
        List<Runnable> queued = new ArrayList<>();
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.of(full, queued::add)) {
            assertThat(inBulk(table, BOTH, new CsvBatches(table, BOTH, THREE.withExecutor(executor), SMALL)))
                    .hasSize(1000);
        }
        assertThat(queued).hasSize(2);
        queued.forEach(Runnable::run);
    }

    @Test
    void aCancelledPassStops() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Execution execution = THREE.withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        });
        try (BatchCursor cursor = new CsvBatches(table("g,x\n" + "a,1\n".repeat(1000)), BOTH, execution, SMALL)) {
            assertThat(cursor.next()).isPresent();
            assertThat(cursor.fractionRead()).isBetween(0.01, 0.2);
            cancelled.set(true);
            assertThatThrownBy(cursor::next).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void aFileThatGrowsMeanwhileIsRefused() throws IOException {
        CsvTable table = table("g,x\n" + "a,1\n".repeat(1000));
        BatchCursor cursor = new CsvBatches(table, BOTH, THREE, SMALL);
        Files.writeString(folder.resolve("t.csv"), "a,2\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> inBulk(table, BOTH, cursor)).hasMessageContaining("changed");
    }

    @Test
    void aWideTableComesEightRowsAtATimeIfMemoryAllows() {
        BatchPlan roomy = BatchPlan.of(375_000, 50_000, 50_000, THREE.withMemory(512L << 20));
        assertThat(roomy.chunkBytes()).isGreaterThan(9 * 375_000);
        assertThat(roomy.mostRows()).isGreaterThanOrEqualTo(8);
        assertThat(roomy.chunks()).isGreaterThan(1);
        BatchPlan tight = BatchPlan.of(375_000, 50_000, 50_000, THREE.withMemory(16L << 20));
        assertThat(tight.chunkBytes() * tight.chunks()).isEqualTo(375_000);
    }

    @Test
    void aGzipFileOfSeveralMembersIsReadWhole() throws IOException {
        byte[] first = RandomCsv.gzip("g,x\na,1\nb,".getBytes(UTF_8));
        byte[] second = RandomCsv.gzip("2\nc,3\n".getBytes(UTF_8));
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        assertThat(second(read(file(both, CsvOptions.DETECT)))).containsExactly(1.0, 2.0, 3.0);
        both[first.length] = 0;
        assertThatThrownBy(() -> read(file(both, CsvOptions.DETECT))).hasMessageContaining("gzip file is damaged");
    }

    @Test
    void aDamagedGzipFileIsCalledSoWhereverTheDamageIs() throws IOException {
        StringBuilder text = new StringBuilder("g,x\n");
        new Random(3).doubles(20_000).forEach(x -> text.append("a,").append(x).append('\n'));
        byte[] whole = RandomCsv.gzip(text.toString().getBytes(UTF_8));
        for (int at = 20; at < whole.length; at += whole.length / 12) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at))) {
                assertThatThrownBy(() -> {
                            CsvTable table =
                                    (CsvTable) file(bytes, CsvOptions.DETECT).table(List.of(), List.of());
                            inBulk(table, BOTH, table.batches(BOTH, THREE));
                        })
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(bytes == flipped ? "gzip file is damaged" : "gzip file is cut short");
            }
        }
    }
}
