package org.selinf.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.selinf.cli.Cluster;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvTypes;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.SplitTable;

/**
 * CSV files with one header each, as one table. Executors read them with the command line's reader: Spark's own would take
 * other cells for missing, fill up short rows, and turn a column to text for one bad cell.
 */
final class CsvFiles implements Cluster.Table {
    private final JavaSparkContext spark;
    private final CsvAccess access;
    private final long splitBytes;
    private final Consumer<String> notes;
    private final Execution execution;
    private final List<String> names;

    private record Settled(CsvTypes types, List<String> notes) implements Serializable {}

    CsvFiles(JavaSparkContext spark, CsvAccess access, long splitBytes, Consumer<String> notes, Execution execution) {
        this.spark = spark;
        this.access = access;
        this.splitBytes = splitBytes;
        this.notes = notes;
        this.execution = execution;
        names = Tasks.one(
                spark,
                access,
                files -> new ArrayList<>(files.open(0, note -> {}).names()),
                execution);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void checkHeaderHas(String name) {
        if (!names.contains(name)) {
            Tasks.one(
                    spark,
                    access,
                    files -> {
                        files.open(0, note -> {}).checkHeaderHas(name);
                        return name;
                    },
                    execution);
        }
    }

    @Override
    public SplitTable table(Collection<String> text, Collection<String> unused) {
        List<String> declared = List.copyOf(text);
        List<String> skipped = List.copyOf(unused);
        Settled settled = Tasks.one(spark, access, files -> settle(files, declared, skipped), execution);
        settled.notes.forEach(notes);
        return new CsvPieces(spark, access, settled.types, splitBytes, notes, execution);
    }

    private static Settled settle(CsvAccess access, List<String> text, List<String> unused) {
        List<String> notes = new ArrayList<>();
        CsvFile first = access.open(0, notes::add);
        CsvTypes types = first.types(
                text,
                unused,
                IntStream.range(1, access.files().size())
                        .mapToObj(file -> access.open(file, note -> {}))
                        .iterator());
        return new Settled(types, notes);
    }
}
