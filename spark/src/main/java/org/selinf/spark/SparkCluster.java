package org.selinf.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.selinf.cli.Cluster;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;

/** Spark and Hadoop's file systems, as the command line's flags use them. */
final class SparkCluster implements Cluster {
    private final SparkSession spark;
    private final Configuration hadoop;

    SparkCluster(SparkSession spark) {
        this.spark = spark;
        hadoop = spark.sessionState().newHadoopConf();
    }

    @Override
    public Files find(String location) {
        DataFiles data = DataFiles.find(location, hadoop);
        List<org.apache.hadoop.fs.Path> paths =
                data.files().stream().map(FileStatus::getPath).toList();
        long splitBytes = spark.sessionState().conf().filesMaxPartitionBytes();
        return new Files() {
            @Override
            public boolean areCsv() {
                return !data.parquet();
            }

            @Override
            public List<Path> onThisMachine() {
                return paths.stream().flatMap(path -> local(path).stream()).toList();
            }

            @Override
            public boolean include(String other) {
                return paths.contains(qualified(other));
            }

            @Override
            public Table open(CsvOptions options, Consumer<String> notes, Execution execution) {
                if (data.parquet()) {
                    return ParquetFiles.open(spark, data, splitBytes, execution);
                }
                JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
                return new CsvFiles(
                        context, CsvAccess.to(data, options, context, hadoop), splitBytes, notes, execution);
            }
        };
    }

    @Override
    public Optional<Path> onThisMachine(String model) {
        return local(qualified(model));
    }

    @Override
    public Consumer<SelectionModel> writer(String model) {
        try {
            return new RemoteFile(qualified(model), hadoop)::write;
        } catch (IOException e) {
            throw RemoteFile.unwritable(model, e);
        }
    }

    private org.apache.hadoop.fs.Path qualified(String model) {
        if (model.equals("-")) {
            throw new InputException("--model needs the name of a file; standard output is for the results.");
        }
        try {
            org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(model);
            return path.getFileSystem(hadoop).makeQualified(path);
        } catch (IOException | IllegalArgumentException e) {
            throw RemoteFile.unwritable(model, e);
        }
    }

    private static Optional<Path> local(org.apache.hadoop.fs.Path path) {
        return Optional.of(path.toUri())
                .filter(uri -> uri.getScheme().equals("file"))
                .map(uri -> Path.of(uri.getPath()));
    }
}
