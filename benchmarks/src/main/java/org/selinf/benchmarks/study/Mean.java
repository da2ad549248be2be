package org.selinf.benchmarks.study;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.internal.support.Vectors;

/** A simulated mean, with its standard error. */
record Mean(int count, double value, double error) {
    /** Of values that are dependent within a replication, which is therefore the unit of the error. */
    static Mean over(List<double[]> replications) {
        int count = replications.stream().mapToInt(values -> values.length).sum();
        double mean = replications.stream().mapToDouble(Vectors::sum).sum() / count;
        double squares = replications.stream()
                .mapToDouble(values -> Math.pow(Vectors.sum(values) - mean * values.length, 2))
                .sum();
        long used = replications.stream().filter(values -> values.length > 0).count();
        return new Mean(count, mean, Math.sqrt(squares * used / (used - 1)) / count);
    }

    /** Of one value from each replication. */
    static <T> Mean of(List<T> replications, ToDoubleFunction<T> figure) {
        return over(replications.stream()
                .map(each -> new double[] {figure.applyAsDouble(each)})
                .toList());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f +/- %.3f", value, error);
    }
}
