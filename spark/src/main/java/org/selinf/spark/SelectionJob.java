package org.selinf.spark;

import java.io.OutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.selinf.cli.ClusterSelect;

/** The main class for spark-submit: {@code selinf select} on Parquet or CSV files. */
public final class SelectionJob {
    private SelectionJob() {}

    /** Exits only on a failure, since YARN takes any exit for one. */
    public static void main(String[] args) {
        int code;
        try {
            code = run(System.out, System.err, args);
        } finally {
            if (SparkSession.getDefaultSession().isDefined()) {
                SparkSession.getDefaultSession().get().stop();
            }
        }
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        return ClusterSelect.run(() -> new SparkCluster(session()), out, err, args);
    }

    /** Spark's usual log would bury the warnings. */
    private static SparkSession session() {
        return SparkSession.builder()
                .config(new SparkConf().setIfMissing("spark.log.level", "WARN"))
                .getOrCreate();
    }
}
