package org.selinf.spark;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;

/**
 * The partitions of a table, at least one, and their order.
 *
 * @param places for each partition, how many come before it in the table
 */
record Partitions<T>(JavaRDD<T> rdd, int[] places) {
    /** In Spark's own order. */
    static <T> Partitions<T> of(JavaRDD<T> rdd) {
        if (rdd.getNumPartitions() == 0) {
            return of(JavaSparkContext.fromSparkContext(rdd.context()).parallelize(List.<T>of(), 1));
        }
        return new Partitions<>(rdd, IntStream.range(0, rdd.getNumPartitions()).toArray());
    }

    <R> Partitions<R> map(FlatMapFunction<Iterator<T>, R> each) {
        return new Partitions<>(rdd.mapPartitions(each), places);
    }
}
