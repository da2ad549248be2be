package org.selinf.benchmarks.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.selinf.engine.CoverageCheck;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.Truth;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.RowSource;

/** Inference and the coverage check on one thread and on two. With every core busy, the JIT compiler needs longer. */
@Warmup(iterations = 10, time = 2)
public class ThreadsBenchmark extends Timed {
    @Param({"1", "2"})
    public int threads;

    private SelectionModel model;
    private RowSource table;
    private Execution execution;

    @Setup
    public void create() {
        execution = Execution.withDefaults().withThreads(threads);
        model = RandomizedSelection.select(
                Problems.sparse(500, 5000), Problems.DEFAULTS.withLambdaFactor(0.9), execution);
        table = Problems.sparse(200, 50);
    }

    @Benchmark
    public InferenceResult inference() {
        return SelectiveInference.infer(model, InferenceOptions.withDefaults(), execution);
    }

    @Benchmark
    public CoverageResult coverageCheck() {
        return CoverageCheck.run(
                table,
                Problems.DEFAULTS,
                InferenceOptions.withDefaults(),
                CoverageOptions.withDefaults().withTruth(Truth.FITTED).withReplications(200),
                execution);
    }
}
