package org.selinf.engine.internal.predict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Harrell's C (Harrell and others 1982): among pairs in which one row had its event while the other was still at risk, the
 * share in which that row had the higher predicted hazard, equal predictions counting half. As in R's {@code survival}, two
 * events at one time are no pair. A Fenwick tree over the predictions' ranks makes it n log n.
 */
final class Concordance {
    private Concordance() {}

    /** NaN if there is no such pair. */
    static double of(List<FitAssessment.Observation> rows) {
        double[] ranks = rows.stream()
                .mapToDouble(FitAssessment.Observation::predicted)
                .sorted()
                .distinct()
                .toArray();
        List<FitAssessment.Observation> latestFirst = rows.stream()
                .sorted(Comparator.<FitAssessment.Observation>comparingDouble(row -> 0.0 - row.observed())
                        .thenComparing(FitAssessment.Observation::event))
                .toList();
        long[] tree = new long[ranks.length + 1];
        double agreeing = 0;
        double pairs = 0;
        int entered = 0;
        for (FitAssessment.Observation row : latestFirst) {
            if (row.event()) {
                for (;
                        !latestFirst.get(entered).event()
                                || latestFirst.get(entered).observed() > row.observed();
                        entered++) {
                    for (int node = Arrays.binarySearch(
                                            ranks, latestFirst.get(entered).predicted())
                                    + 1;
                            node < tree.length;
                            node += node & -node) {
                        tree[node]++;
                    }
                }
                int rank = Arrays.binarySearch(ranks, row.predicted());
                agreeing += 0.5 * (below(tree, rank) + below(tree, rank + 1));
                pairs += entered;
            }
        }
        return agreeing / pairs;
    }

    private static long below(long[] tree, int rank) {
        long count = 0;
        for (int node = rank; node > 0; node -= node & -node) {
            count += tree[node];
        }
        return count;
    }
}
