package org.selinf.engine.internal.data;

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
        SortedMap<Integer, Integer> repeats = new TreeMap<>();
        // Columns that agree have first probes in the same cell of a grid, or in neighbouring ones. The originals in a
        // cell
        // form a chain, which ends at 0, the intercept.
        int[] latest = new int[design.size()];
        int[] before = new int[design.size()];
        for (int j = 1; j < design.size(); j++) {
            if (design.predictors().get(j).isGrouped()) {
                continue;
            }
            long cell = (long) (Math.abs(probes[0][j]) / Math.sqrt(SQUARED_GAP));
            int original = j;
            for (long near = cell - 1; near <= cell + 1; near++) {
                for (int k = latest[Math.floorMod(near, latest.length)]; k > 0; k = before[k]) {
                    original = k < original && agree(probes, k, j) ? k : original;
                }
            }
            if (original < j) {
                repeats.put(j, original);
            } else {
                before[j] = latest[Math.floorMod(cell, latest.length)];
                latest[Math.floorMod(cell, latest.length)] = j;
            }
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
