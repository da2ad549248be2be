package org.selinf.engine.internal.data;

import java.util.SortedMap;
import java.util.TreeMap;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A pass that sums an array for each cluster. A sum holds only the clusters that it has met.
 *
 * @param rows for a block, what adds one of its rows to that row's cluster
 */
public record ClusterSums(int length, long clusters, BlockFunction<RowAdder> rows)
        implements Pass<SortedMap<Integer, double[]>> {
    /** Adds a row of a block. */
    @FunctionalInterface
    public interface RowAdder {
        void add(double[] sum, int row);
    }

    /** The sums, by the clusters' numbers. */
    public double[][] over(Design design, Work work) {
        work.requireMemory(3 * bytes(), "Summing over " + clusters + " clusters", "use fewer predictors");
        return design.run(this, work).values().toArray(double[][]::new);
    }

    @Override
    public SortedMap<Integer, double[]> start() {
        return new TreeMap<>();
    }

    @Override
    public void add(SortedMap<Integer, double[]> sum, Block block, Work work) {
        RowAdder adder = rows.apply(block);
        double[] cluster = block.get(RowRole.CLUSTER);
        for (int i = 0; i < cluster.length; i++) {
            work.checkAt(i);
            adder.add(sum.computeIfAbsent((int) cluster[i], key -> new double[length]), i);
        }
    }

    @Override
    public void merge(SortedMap<Integer, double[]> sum, SortedMap<Integer, double[]> later) {
        later.forEach((key, part) -> Vectors.add(sum.computeIfAbsent(key, absent -> new double[length]), 1, part));
    }

    @Override
    public double bytes() {
        return (double) Double.BYTES * length * clusters;
    }
}
