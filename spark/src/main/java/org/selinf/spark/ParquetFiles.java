package org.selinf.spark;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.FilePartition;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.selinf.cli.Cluster;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.SplitTable;

/**
 * Reads Parquet by the name of the file, then the position in it. Spark sorts the splits of files by size and packs
 * several into a partition; here each is a partition of its own and is told its place, which needs no shuffle.
 */
record ParquetFiles(Dataset<Row> data, Execution execution) implements Cluster.Table {
    static ParquetFiles open(SparkSession shared, DataFiles files, long splitBytes, Execution execution) {
        SparkSession spark = shared.newSession();
        // A split that costs as much to open as a partition may hold leaves no room for a second.
        spark.conf().set("spark.sql.files.openCostInBytes", splitBytes);
        spark.conf().set("spark.sql.files.maxPartitionBytes", splitBytes);
        spark.conf().set("spark.sql.files.maxPartitionNum", Integer.MAX_VALUE);
        spark.conf().set("spark.sql.sources.useV1SourceList", "parquet");
        spark.conf().set("spark.sql.caseSensitive", true);
        Dataset<Row> data = read(spark, files.location());
        if (data.inputFiles().length < files.files().size()) {
            throw new InputException("Spark would read only " + data.inputFiles().length + " of the "
                    + files.files().size() + " files in " + files.location()
                    + ". Keep them in one folder, or in folders named column=value.");
        }
        return new ParquetFiles(data, execution);
    }

    /** Every file's footer is read here, so this is where one that is cut short or is not Parquet shows. */
    private static Dataset<Row> read(SparkSession spark, String location) {
        try {
            return spark.read()
                    .option("mergeSchema", true)
                    // Otherwise a damaged page can be read as other numbers, and a cluster's settings can skip a file.
                    .option("parquet.page.verify-checksum.enabled", true)
                    .option("ignoreCorruptFiles", false)
                    .option("ignoreMissingFiles", false)
                    .parquet(location);
        } catch (Exception | AssertionError e) {
            throw new InputException(ParquetRows.problem(location, e), e);
        }
    }

    @Override
    public List<String> names() {
        return List.of(data.columns());
    }

    @Override
    public void checkHeaderHas(String name) {}

    @Override
    public SplitTable table(Collection<String> text, Collection<String> unused) {
        for (String name : text) {
            if (!names().contains(name)) {
                throw new InputException("There is no column '" + name + "' to read as text.");
            }
        }
        return new DatasetTable(new Columns(data, text), ParquetFiles::inOrder, execution);
    }

    private static Partitions<Row> inOrder(JavaRDD<Row> rows) {
        List<PartitionedFile> splits = rows.partitions().stream()
                .map(partition -> {
                    if (partition instanceof FilePartition of && of.files().length == 1) {
                        return of.files()[0];
                    }
                    throw new IllegalStateException("This Spark does not give each split of a file its own partition.");
                })
                .toList();
        String[] files = splits.stream().map(split -> split.toPath().toString()).toArray(String[]::new);
        int[] sorted = IntStream.range(0, splits.size())
                .boxed()
                .sorted(Comparator.comparing((Integer split) -> files[split])
                        .thenComparingLong(split -> splits.get(split).start()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] places = new int[sorted.length];
        for (int place = 0; place < sorted.length; place++) {
            places[sorted[place]] = place;
        }
        return new Partitions<>(
                rows.mapPartitionsWithIndex((split, part) -> new ParquetRows(files[split], part), false), places);
    }
}
