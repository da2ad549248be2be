package org.selinf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selinf.engine.table.ColumnType.EMPTY;
import static org.selinf.engine.table.ColumnType.NUMBER;
import static org.selinf.engine.table.ColumnType.OTHER;
import static org.selinf.engine.table.ColumnType.TEXT;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.junit.jupiter.api.Test;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.SplitTable;
import org.selinf.engine.table.SplitTable.Parts;
import scala.reflect.ClassTag;

class DatasetTableTest {
    private static final Execution EXECUTION = Execution.withDefaults();
    private static final AtomicBoolean TASK_STARTED = new AtomicBoolean();

    /** A pack for each row, which spells its cells. A number above 100 is a fault. */
    private record Spelling(int[] columns, List<ColumnType> types) implements SplitTable.Packer<String> {
        @Override
        public Iterator<String> pack(RowCursor rows) {
            List<String> packs = new ArrayList<>();
            while (rows.next()) {
                packs.add(IntStream.of(columns)
                        .mapToObj(c -> types.get(c) == TEXT ? rows.text(c) : check(rows.number(c), rows))
                        .collect(Collectors.joining(" ", "", ";")));
            }
            return packs.iterator();
        }

        private static String check(double value, RowCursor rows) {
            if (value > 100) {
                throw new InputException(value + " in " + rows.location());
            }
            return Double.toString(value);
        }
    }

    private static class Joining implements SplitTable.Fold<String, String> {
        private static final long serialVersionUID = 1L;

        @Override
        public String sum(int part, Iterator<String> packs) {
            StringBuilder sum = new StringBuilder(part + ":");
            packs.forEachRemaining(sum::append);
            return sum.toString();
        }

        @Override
        public String merge(String earlier, String later) {
            assertThat(TaskContext.get()).as("the task that merges").isNotNull();
            return earlier + later;
        }
    }

    private static final class Endless extends Joining {
        private static final long serialVersionUID = 1L;

        @Override
        public String sum(int part, Iterator<String> packs) {
            TASK_STARTED.set(true);
            while (packs.hasNext()) {
                Thread.onSpinWait();
            }
            return "";
        }
    }

    private static DatasetTable table(Dataset<Row> data) {
        return new DatasetTable(new Columns(data, List.of()), Partitions::of, EXECUTION);
    }

    private static Parts<String> pack(SplitTable table, int... columns) {
        return table.pack(
                columns,
                new Spelling(columns, table.columns().stream().map(Column::type).toList()));
    }

    private static String spell(Dataset<Row> data, int... columns) {
        return spell(table(data), columns);
    }

    /** Each part's number, then its rows. */
    static String spell(SplitTable table, int... columns) {
        try (Parts<String> parts = pack(table, columns)) {
            return parts.fold(new Joining(), EXECUTION);
        }
    }

    private static Dataset<Row> range(int from, int to, int partitions) {
        return LocalSpark.SESSION.range(from, to, 1, partitions).toDF();
    }

    @Test
    void readsEveryTypeUnderAnyName() {
        Dataset<Row> data = range(0, 1, 1)
                .selectExpr(
                        "1Y `a.b`",
                        "2S `a b`",
                        "3 `a``b`",
                        "4L c1",
                        "0.5F C1",
                        "6.25BD c0",
                        "double('NaN') nan",
                        "int(null) gap",
                        "true yes",
                        "'x' word",
                        "string(null) none",
                        "null empty",
                        "date'2020-01-01' day",
                        "array(1) list");
        assertThat(table(data).columns()).extracting(Column::name).containsExactly(data.columns());
        assertThat(table(data).columns())
                .extracting(Column::type)
                .containsExactly(
                        NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, NUMBER, TEXT, TEXT, TEXT, EMPTY, OTHER,
                        OTHER);
        assertThat(spell(data, IntStream.range(0, 11).toArray()))
                .isEqualTo("0:1.0 2.0 3.0 4.0 0.5 6.25 NaN NaN true x null;");
    }

    @Test
    void labelsKeepTheirValuesAndTheirGaps() {
        Dataset<Row> data =
                range(0, 1, 1).selectExpr("double('NaN') a", "double('-0.0') b", "0.1F c", "date'2020-01-02' d");
        SplitTable labels = new DatasetTable(new Columns(data, List.of(data.columns())), Partitions::of, EXECUTION);
        assertThat(spell(labels, 0, 1, 2, 3)).isEqualTo("0:null 0.0 0.1 2020-01-02;");
    }

    @Test
    void computesOnlyTheColumnsAskedFor() {
        assertThat(spell(range(0, 2, 1).selectExpr("string(raise_error('read')) unused", "id"), 1))
                .isEqualTo("0:0.0;1.0;");
    }

    @Test
    void executorsMergeThePartsInOrder() {
        int parts = 2 * TreeFold.BRANCHES + 1;
        assertThat(spell(range(0, parts, parts), 0))
                .isEqualTo(IntStream.range(0, parts)
                        .mapToObj(part -> part + ":" + (double) part + ";")
                        .collect(Collectors.joining()));
    }

    @Test
    void aTableWithNoPartitionsHasOneEmptyPart() {
        Dataset<Row> none = range(0, 5, 1).where("false");
        assertThat(none.rdd().getNumPartitions()).isZero();
        assertThat(spell(none, 0)).isEqualTo("0:");
    }

    @Test
    void theFirstFaultInTheRowsArrivesAsItself() {
        assertThatThrownBy(() -> spell(range(90, 120, 6), 0))
                .isExactlyInstanceOf(InputException.class)
                .hasMessage("101.0 in row 2 of partition 2");
    }

    @Test
    void packsAreStoredUntilClosed() {
        try (Parts<String> parts = pack(table(range(0, 4, 2)), 0)) {
            assertThat(parts.fold(new Joining(), EXECUTION)).isEqualTo(parts.fold(new Joining(), EXECUTION));
            assertThat(LocalSpark.CONTEXT.getPersistentRDDs().values())
                    .singleElement()
                    .matches(rdd -> rdd.getStorageLevel().equals(StorageLevel.MEMORY_AND_DISK()));
        }
        assertThat(LocalSpark.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    @Test
    void kryoCanPutARecordOnDisk() {
        SerializerInstance kryo = LocalSpark.CONTEXT.env().serializer().newInstance();
        ClassTag<Attempt<Spelling>> tag = ClassTag.apply(Attempt.class);
        Attempt<Spelling> pack = Attempt.of(() -> new Spelling(new int[] {3}, List.of(TEXT)));
        assertThat(kryo.deserialize(kryo.serialize(pack, tag), tag).get().columns())
                .containsExactly(3);
    }

    @Test
    void cancellingEndsTheTasks() {
        Execution cancelled = EXECUTION.withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return TASK_STARTED.get();
            }
        });
        try (Parts<String> parts = pack(table(range(0, 4, 2)), 0)) {
            assertThatThrownBy(() -> parts.fold(new Endless(), cancelled)).isInstanceOf(CancellationException.class);
            // Both cores would still be taken if those tasks ran on.
            assertThat(parts.fold(new Joining(), EXECUTION)).isEqualTo("0:0.0;1.0;1:2.0;3.0;");
        }
    }
}
