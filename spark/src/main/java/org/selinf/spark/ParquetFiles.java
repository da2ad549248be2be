package org.selinf.spark;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.FilePartition;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.selinf.engine.run.InputException;

/**
 * Reads Parquet by the name of the file, then the position in it. Spark sorts the splits of files by size and packs
 * several into a partition; here each is a partition of its own and is told its place, which needs no shuffle.
 */
final class ParquetFiles {
    private ParquetFiles() {}

    static Dataset<Row> read(SparkSession shared, DataFiles files) {
        SparkSession spark = shared.newSession();
        // A split that costs as much to open as a partition may hold leaves no room for a second.
        spark.conf().set("spark.sql.files.openCostInBytes", splitBytes(shared));
        spark.conf().set("spark.sql.files.maxPartitionBytes", splitBytes(shared));
        spark.conf().set("spark.sql.files.maxPartitionNum", Integer.MAX_VALUE);
        spark.conf().set("spark.sql.sources.useV1SourceList", "parquet");
        Dataset<Row> data = spark.read().option("mergeSchema", true).parquet(files.location());
        if (data.inputFiles().length < files.files().size()) {
            throw new InputException("Spark would read only " + data.inputFiles().length + " of the "
                    + files.files().size() + " files in " + files.location()
                    + ". Keep them in one folder, or in folders named column=value.");
        }
        return data;
    }

    static long splitBytes(SparkSession spark) {
        return spark.sessionState().conf().filesMaxPartitionBytes();
    }

    static Partitions<Row> inOrder(JavaRDD<Row> rows) {
        List<PartitionedFile> splits = rows.partitions().stream()
                .map(partition -> {
                    if (partition instanceof FilePartition of && of.files().length == 1) {
                        return of.files()[0];
                    }
                    throw new IllegalStateException("This Spark does not give each split of a file its own partition.");
                })
                .toList();
        int[] sorted = IntStream.range(0, splits.size())
                .boxed()
                .sorted(Comparator.comparing(
                        splits::get,
                        Comparator.comparing((PartitionedFile split) ->
                                        split.toPath().toString())
                                .thenComparingLong(PartitionedFile::start)))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] places = new int[sorted.length];
        for (int place = 0; place < sorted.length; place++) {
            places[sorted[place]] = place;
        }
        return new Partitions<>(rows, places);
    }
}
