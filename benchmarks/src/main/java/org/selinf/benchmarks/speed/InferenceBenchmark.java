package org.selinf.benchmarks.speed;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.selinf.engine.internal.infer.Inference;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.InferenceResult;

/** Every interval, p-value and MLE of a selection, on one thread, beside the paper's algorithm as printed. */
public class InferenceBenchmark extends Timed {
    @Param({"1000x500", "hiv"})
    public String problem;

    private Model model;
    private Model matched;

    /** Also makes sure that the baseline solves the same problem. */
    @Setup
    public void select() {
        model = Problems.published(problem, Defaults.ONE);
        matched = Problems.published(problem, Defaults.TWO);
        PrintedAlgorithm.requireAgreement(model, barrier());
    }

    @Benchmark
    public InferenceResult refined() {
        return Inference.of(model, InferenceOptions.withDefaults(), Problems.ONE_THREAD);
    }

    @Benchmark
    public InferenceResult barrier() {
        return Inference.of(
                model, InferenceOptions.withDefaults().withApproximation(Approximation.BARRIER), Problems.ONE_THREAD);
    }

    @Benchmark
    public InferenceResult refinedDefaults2() {
        return Inference.of(matched, InferenceOptions.withDefaults(), Problems.ONE_THREAD);
    }

    @Benchmark
    public InferenceResult barrierDefaults2() {
        return Inference.of(
                matched, InferenceOptions.withDefaults().withApproximation(Approximation.BARRIER), Problems.ONE_THREAD);
    }

    @Benchmark
    public List<double[]> printedAlgorithm() {
        return PrintedAlgorithm.infer(model);
    }
}
