package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.support.Work;

/** A pass that keeps some vectors whole, for the work that needs all the rows at once. */
record Gathering(BlockFunction<double[][]> vectors) implements Pass<List<double[][]>> {
    @Override
    public List<double[][]> start() {
        return new ArrayList<>();
    }

    @Override
    public void add(List<double[][]> sum, Block block, Work work) {
        sum.add(vectors.apply(block));
    }

    @Override
    public void merge(List<double[][]> sum, List<double[][]> later) {
        sum.addAll(later);
    }

    /** The parts are kept anyway, so splitting the rows costs nothing more. */
    @Override
    public double bytes() {
        return 0;
    }

    static double[][] join(List<double[][]> parts, int count, int rows) {
        double[][] whole = new double[count][rows];
        for (int m = 0; m < count; m++) {
            int row = 0;
            for (double[][] part : parts) {
                System.arraycopy(part[m], 0, whole[m], row, part[m].length);
                row += part[m].length;
            }
        }
        return whole;
    }
}
