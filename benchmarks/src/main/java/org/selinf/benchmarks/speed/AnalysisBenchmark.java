package org.selinf.benchmarks.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.table.RowSource;

/** From a table in memory to every interval, on default options and one thread. */
public class AnalysisBenchmark extends Timed {
    @Param({"1000x500", "500x5000"})
    public String shape;

    @Param({"ONE", "TWO"})
    public Defaults defaults;

    private RowSource table;

    @Setup
    public void create() {
        table = Problems.sparse(shape);
    }

    @Benchmark
    public InferenceResult selectAndInfer() {
        return SelectiveInference.infer(
                RandomizedSelection.select(table, Problems.DEFAULTS.withDefaults(defaults), Problems.ONE_THREAD),
                InferenceOptions.withDefaults(),
                Problems.ONE_THREAD);
    }
}
