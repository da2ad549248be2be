package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The usual pass: some arrays that start at zero and merge by addition.
 *
 * @param lengths of the arrays
 * @param adder must capture nothing that changes
 */
public record Sums(int[] lengths, Adder adder) implements Pass<double[][]> {
    /** Adds one block's part. */
    @FunctionalInterface
    public interface Adder extends Serializable {
        void add(double[][] sums, Block block, Work work);
    }

    /** Arrays of one length. */
    public static Sums of(int count, int length, Adder adder) {
        return new Sums(IntStream.range(0, count).map(m -> length).toArray(), adder);
    }

    /** The same, with further arrays of the given lengths after them. */
    public Sums and(int... more) {
        return new Sums(Vectors.concat(lengths, more), adder);
    }

    public static void addAll(double[][] sum, double[][] later) {
        for (int m = 0; m < sum.length; m++) {
            Vectors.add(sum[m], 1, later[m]);
        }
    }

    @Override
    public double[][] start() {
        return Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
    }

    @Override
    public void add(double[][] sum, Block block, Work work) {
        adder.add(sum, block, work);
    }

    @Override
    public void merge(double[][] sum, double[][] later) {
        addAll(sum, later);
    }

    @Override
    public double bytes() {
        return Double.BYTES * Arrays.stream(lengths).asDoubleStream().sum();
    }
}
