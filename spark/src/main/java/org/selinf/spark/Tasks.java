package org.selinf.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.selinf.engine.run.Execution;

/** Has executors look at files and say a little about them, so that the driver reads no row. */
final class Tasks {
    private Tasks() {}

    interface Task<T, R> extends Function<T, R>, Serializable {}

    /** A task for each input. Of several that fail, the first gives the exception. */
    static <T extends Serializable, R extends Serializable> List<R> each(
            JavaSparkContext spark, List<T> inputs, Task<T, R> task, Execution execution) {
        if (inputs.isEmpty()) {
            return List.of();
        }
        JavaRDD<byte[]> results =
                spread(spark, inputs).map(input -> Bytes.of(Attempt.of(() -> task.apply(Bytes.read(input)))));
        return Cancellation.watch(spark.sc(), execution, results::collect).stream()
                .map(result -> Bytes.<Attempt<R>>read(result).get())
                .toList();
    }

    static <T extends Serializable, R extends Serializable> R one(
            JavaSparkContext spark, T input, Task<T, R> task, Execution execution) {
        return each(spark, List.of(input), task, execution).get(0);
    }

    /** A partition for each input, which holds its {@link Bytes}. */
    static JavaRDD<byte[]> spread(JavaSparkContext spark, List<? extends Serializable> inputs) {
        return spark.parallelize(inputs.stream().map(Bytes::of).toList(), inputs.size());
    }
}
