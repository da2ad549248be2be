package org.selinf.benchmarks.study;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;

/**
 * What one analysis reports, by the variables' names.
 *
 * @param confirmed those with p below 0.05
 */
record Findings(Set<String> selected, Set<String> confirmed) {
    static final double SIZE = 0.05;

    static Findings of(InferenceResult result) {
        return new Findings(
                result.variables().stream().map(VariableResult::name).collect(Collectors.toSet()),
                result.variables().stream()
                        .filter(variable -> variable.selective().pValue() < SIZE)
                        .map(VariableResult::name)
                        .collect(Collectors.toSet()));
    }

    /** Jaccard's index. Two empty sets have none, and so earn no credit for agreeing. */
    static DoubleStream overlap(Set<String> first, Set<String> second) {
        double both = first.stream().filter(second::contains).count();
        double either = first.size() + second.size() - both;
        return either == 0 ? DoubleStream.empty() : DoubleStream.of(both / either);
    }
}
