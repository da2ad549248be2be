package org.selinf.engine.internal.infer;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Adjustments of p-values for testing several at once. NaN values stay NaN and are not counted. */
final class Multiplicity {
    private Multiplicity() {}

    /** Holm's step-down values, which control the chance of any false finding. */
    static double[] holm(double[] pValues) {
        int[] order = ascending(pValues);
        double[] adjusted = pValues.clone();
        double largest = 0;
        for (int rank = 0; rank < order.length; rank++) {
            largest = Math.max(largest, Math.min(1, (order.length - rank) * pValues[order[rank]]));
            adjusted[order[rank]] = largest;
        }
        return adjusted;
    }

    /** Benjamini and Hochberg's step-up values, for the expected share of false findings. */
    static double[] benjaminiHochberg(double[] pValues) {
        int[] order = ascending(pValues);
        double[] adjusted = pValues.clone();
        double smallest = 1;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            smallest = Math.min(smallest, pValues[order[rank]] * (order.length / (rank + 1.0)));
            adjusted[order[rank]] = smallest;
        }
        return adjusted;
    }

    private static int[] ascending(double[] pValues) {
        return IntStream.range(0, pValues.length)
                .filter(i -> !Double.isNaN(pValues[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
