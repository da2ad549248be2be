package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.support.Work;

/**
 * A design's columns from the first row to the last, free of the weights; the intercept's is zero. Each step of a fit asks
 * for much the same ones, so the latest are kept. Thread-safe.
 */
final class WholeColumns {
    private final Design design;
    private volatile Map<Integer, double[]> latest = Map.of();

    WholeColumns(Design design) {
        this.design = design;
    }

    /** The caller must not change them. */
    double[][] of(int[] set, Work work) {
        design.requireRoom(set.length, work);
        Map<Integer, double[]> columns = new HashMap<>(latest);
        columns.keySet().retainAll(Arrays.stream(set).boxed().toList());
        int[] missing = Arrays.stream(set).filter(j -> !columns.containsKey(j)).toArray();
        if (missing.length > 0) {
            latest = Map.copyOf(columns);
            double[][] gathered = gather(missing, work);
            for (int m = 0; m < missing.length; m++) {
                columns.put(missing[m], gathered[m]);
            }
        }
        latest = columns;
        return Arrays.stream(set).mapToObj(columns::get).toArray(double[][]::new);
    }

    /** By a pass over the rows, without keeping them. */
    double[][] gather(int[] set, Work work) {
        return design.gather(
                set.length,
                block -> Arrays.stream(set)
                        .mapToObj(j -> j == 0 ? new double[block.rows()] : block.unweigh(block.x()[j]))
                        .toArray(double[][]::new),
                work);
    }
}
