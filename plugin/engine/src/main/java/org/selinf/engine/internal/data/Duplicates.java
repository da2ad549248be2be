package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.Work;

/**
 * Finds columns of a wide design that repeat an earlier one up to units. Standardised, such columns are equal or
 * opposite, so their products with a few random vectors agree; that avoids comparing all pairs.
 */
final class Duplicates {
    private static final int PROBES = 8;

    /** The squared distance that {@link IndependentColumns} takes for none, as the probes measure it in sum. */
    private static final double SQUARED_GAP = PROBES * IndependentColumns.TOLERANCE;

    private Duplicates() {}

    /** For each repeat, the earlier column that it repeats. The levels of whole columns take no part. */
    static SortedMap<Integer, Integer> find(Design design, Work work) {
        double[][] probes = Gram.fromRows(design).noiseScores(PROBES, 0, "duplicates", work);
        TreeMap<Double, List<Integer>> originals = new TreeMap<>();
        SortedMap<Integer, Integer> repeats = new TreeMap<>();
        double reach = Math.sqrt(SQUARED_GAP);
        for (int j = 1; j < design.size(); j++) {
            if (design.predictors().get(j).isGrouped()) {
                continue;
            }
            int column = j;
            double key = Math.abs(probes[0][j]);
            originals.subMap(key - reach, key + reach).values().stream()
                    .flatMap(List::stream)
                    .filter(earlier -> agree(probes, earlier, column))
                    .findFirst()
                    .ifPresentOrElse(
                            earlier -> repeats.put(column, earlier),
                            () -> originals
                                    .computeIfAbsent(key, k -> new ArrayList<>())
                                    .add(column));
        }
        return repeats;
    }

    private static boolean agree(double[][] probes, int a, int b) {
        double equal = 0;
        double opposite = 0;
        for (double[] probe : probes) {
            equal += (probe[a] - probe[b]) * (probe[a] - probe[b]);
            opposite += (probe[a] + probe[b]) * (probe[a] + probe[b]);
        }
        return Math.min(equal, opposite) < SQUARED_GAP;
    }
}
