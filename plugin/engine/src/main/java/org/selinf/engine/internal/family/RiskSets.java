package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Vectors;

/**
 * Survival times in order, with Efron's (1977) rule for ties. A time with d events has d terms; in term l, from 0, each
 * of those events is at risk with the share 1 − l/d, and each term has their mean weight as its mass, as in R's
 * {@code coxph}. Every sum over the risk sets takes one sweep, so only the sort is more than linear.
 *
 * <p>The arrays of times may hold several responses for the same rows, one after another, which then count as one sample.
 */
final class RiskSets {
    private final int rows;

    /** The entries from the latest time to the earliest; among equal times the events come last. */
    private final int[] row;

    private final double[] weight;

    /** For each time with events, latest first: where its events start and end among the entries. */
    private final int[] firstEvent;

    private final int[] end;
    private final double[] times;
    private final double[] masses;

    RiskSets(double[] time, double[] status, double[] weights) {
        rows = weights.length;
        int copies = time.length / rows;
        int[] order = IntStream.range(0, time.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(e -> 0.0 - time[e]).thenComparingDouble(e -> status[e]))
                .mapToInt(Integer::intValue)
                .toArray();
        row = Arrays.stream(order).map(e -> e % rows).toArray();
        weight = Arrays.stream(row).mapToDouble(i -> weights[i] / copies).toArray();
        IntPredicate tiedWithNext = k -> k >= 0
                && k + 1 < order.length
                && status[order[k]] == status[order[k + 1]]
                && time[order[k]] == time[order[k + 1]];
        int[] events = IntStream.range(0, order.length)
                .filter(k -> status[order[k]] == 1)
                .toArray();
        firstEvent =
                Arrays.stream(events).filter(k -> !tiedWithNext.test(k - 1)).toArray();
        end = Arrays.stream(events)
                .filter(k -> !tiedWithNext.test(k))
                .map(k -> k + 1)
                .toArray();
        times = Arrays.stream(events).mapToDouble(k -> time[order[k]]).toArray();
        masses = new double[events.length];
        int term = 0;
        for (int g = 0; g < end.length; g++) {
            int ties = end[g] - firstEvent[g];
            Arrays.fill(
                    masses, term, term + ties, Vectors.sum(Arrays.copyOfRange(weight, firstEvent[g], end[g])) / ties);
            term += ties;
        }
    }

    /** The time of each term, latest first. */
    double[] times() {
        return times;
    }

    double[] masses() {
        return masses;
    }

    /** For each term, the sum of weight × value over those at risk. */
    double[] sums(double[] byRow) {
        double[] sums = new double[masses.length];
        double others = 0;
        int entry = 0;
        int term = 0;
        for (int g = 0; g < end.length; g++) {
            for (; entry < firstEvent[g]; entry++) {
                others += weight[entry] * byRow[row[entry]];
            }
            double tied = 0;
            for (; entry < end[g]; entry++) {
                tied += weight[entry] * byRow[row[entry]];
            }
            int ties = end[g] - firstEvent[g];
            for (int l = 0; l < ties; l++) {
                sums[term++] = others + tied * (ties - l) / ties;
            }
            others += tied;
        }
        return sums;
    }

    /** The transpose of {@link #sums}: for each row, its weight times the sum of a value over the terms that have it at risk. */
    double[] accrued(double[] byTerm) {
        double[] accrued = new double[rows];
        double earlier = 0;
        int term = byTerm.length;
        for (int g = end.length - 1; g >= 0; g--) {
            int ties = end[g] - firstEvent[g];
            double own = earlier;
            for (int l = ties - 1; l >= 0; l--) {
                earlier += byTerm[--term];
                own += byTerm[term] * (ties - l) / ties;
            }
            for (int entry = g == 0 ? 0 : end[g - 1]; entry < end[g]; entry++) {
                accrued[row[entry]] += weight[entry] * (entry < firstEvent[g] ? earlier : own);
            }
        }
        return accrued;
    }

    /** For each row with an event, its weight times the mean of a value over the terms of that time; else 0. */
    double[] atEvents(double[] byTerm) {
        double[] values = new double[rows];
        int term = 0;
        for (int g = 0; g < end.length; g++) {
            int ties = end[g] - firstEvent[g];
            double sum = 0;
            for (int l = 0; l < ties; l++) {
                sum += byTerm[term++];
            }
            for (int entry = firstEvent[g]; entry < end[g]; entry++) {
                values[row[entry]] += weight[entry] * sum / ties;
            }
        }
        return values;
    }
}
