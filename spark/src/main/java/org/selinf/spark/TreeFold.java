package org.selinf.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.SplitTable.Fold;
import scala.Tuple2;

/**
 * One pass as one Spark job. Executors sum the parts and merge neighbours, level by level, and the driver gets one sum.
 * Spark's own {@code treeAggregate} merges in the order in which tasks end.
 */
final class TreeFold {
    /** The sums that one task merges. */
    static final int BRANCHES = 16;

    private TreeFold() {}

    /** Of several parts that fail, the first gives the exception. */
    static <B, S extends Serializable> S run(Partitions<B> parts, Fold<B, S> fold, Execution execution) {
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(parts.rdd().context());
        Broadcast<byte[]> sent = spark.broadcast(Bytes.of(fold));
        try {
            JavaRDD<Tuple2<Integer, byte[]>> sums = sums(parts, sent);
            while (sums.getNumPartitions() > 1) {
                sums = JavaPairRDD.fromJavaRDD(sums)
                        .repartitionAndSortWithinPartitions(new Neighbours(sums.getNumPartitions()))
                        .values()
                        .mapPartitionsWithIndex((node, below) -> only(node, merged(sent, below)), false);
            }
            JavaRDD<byte[]> root = sums.map(Tuple2::_2);
            return Bytes.<Attempt<S>>read(Cancellation.watch(spark.sc(), execution, root::collect)
                            .get(0))
                    .get();
        } finally {
            // Not destroyed, since the tasks of a cancelled job may still ask for it.
            if (!spark.sc().isStopped()) {
                sent.unpersist(false);
            }
        }
    }

    private static <B, S extends Serializable> JavaRDD<Tuple2<Integer, byte[]>> sums(
            Partitions<B> parts, Broadcast<byte[]> sent) {
        int[] places = parts.places();
        return parts.rdd()
                .mapPartitionsWithIndex(
                        (partition, items) -> {
                            Fold<B, S> fold = Bytes.read(sent.value());
                            return only(places[partition], Attempt.of(() -> fold.sum(places[partition], items)));
                        },
                        false);
    }

    private static <S extends Serializable> Attempt<S> merged(Broadcast<byte[]> sent, Iterator<byte[]> sums) {
        Fold<?, S> fold = Bytes.read(sent.value());
        return Attempt.of(() -> {
            S total = Bytes.<Attempt<S>>read(sums.next()).get();
            while (sums.hasNext()) {
                total = fold.merge(total, Bytes.<Attempt<S>>read(sums.next()).get());
            }
            return total;
        });
    }

    private static Iterator<Tuple2<Integer, byte[]>> only(int place, Attempt<?> sum) {
        return List.of(new Tuple2<>(place, Bytes.of(sum))).iterator();
    }

    private static final class Neighbours extends Partitioner {
        private static final long serialVersionUID = 1L;

        private final int below;

        Neighbours(int below) {
            this.below = below;
        }

        @Override
        public int numPartitions() {
            return (below + BRANCHES - 1) / BRANCHES;
        }

        @Override
        public int getPartition(Object place) {
            return (Integer) place / BRANCHES;
        }
    }
}
