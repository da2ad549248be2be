package org.selinf.spark;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * One session for all the tests. It is set to Kryo and to pass over damaged files, which is the harder case; the packaged
 * job runs with neither.
 */
final class LocalSpark {
    static final SparkSession SESSION = start();
    static final JavaSparkContext CONTEXT = JavaSparkContext.fromSparkContext(SESSION.sparkContext());

    private LocalSpark() {}

    private static SparkSession start() {
        SparkSession.Builder builder = SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.files.ignoreCorruptFiles", "true")
                .config("spark.sql.shuffle.partitions", "3")
                .config("spark.log.level", "OFF");
        SparkJvm.SETTINGS.forEach(builder::config);
        return builder.getOrCreate();
    }

    static Dataset<Row> dataset(List<Row> rows, StructType schema, int partitions) {
        return SESSION.createDataFrame(CONTEXT.parallelize(rows, partitions), schema);
    }
}
