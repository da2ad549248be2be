package org.selinf.engine.internal.family;

import java.util.Arrays;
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

    /** For each term, latest first: where the events of its time start and end among the entries, and their share. */
    private final int[] firstEvent;

    private final int[] end;
    private final double[] share;
    private final double[] times;
    private final double[] masses;
    private final double totalMass;

    RiskSets(double[] time, double[] status, double[] weights) {
        rows = weights.length;
        int copies = time.length / rows;
        int[] order = order(time, status);
        row = new int[order.length];
        weight = new double[order.length];
        int terms = 0;
        for (int entry = 0; entry < order.length; entry++) {
            row[entry] = order[entry] % rows;
            weight[entry] = weights[row[entry]] / copies;
            terms += status[entry] == 1 ? 1 : 0;
        }
        firstEvent = new int[terms];
        end = new int[terms];
        share = new double[terms];
        times = new double[terms];
        masses = new double[terms];
        for (int entry = 0, term = 0; term < terms; ) {
            while (status[order[entry]] != 1) {
                entry++;
            }
            int first = entry++;
            double total = weight[first];
            for (; entry < order.length && time[order[entry]] == time[order[first]]; entry++) {
                total += weight[entry];
            }
            int ties = entry - first;
            for (int l = 0; l < ties; l++, term++) {
                firstEvent[term] = first;
                end[term] = entry;
                share[term] = (double) (ties - l) / ties;
                times[term] = time[order[first]];
                masses[term] = total / ties;
            }
        }
        totalMass = Vectors.sum(masses);
    }

    /** A counting sort on the times' ranks, which spares boxing. Equal entries keep their order. */
    private static int[] order(double[] time, double[] status) {
        double[] sorted = Vectors.scaled(-1, time);
        Arrays.sort(sorted);
        int[] keys = new int[time.length];
        int[] starts = new int[2 * time.length + 1];
        for (int e = 0; e < keys.length; e++) {
            keys[e] = 2 * Arrays.binarySearch(sorted, 0.0 - time[e]) + (status[e] == 1 ? 1 : 0);
            starts[keys[e] + 1]++;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] order = new int[time.length];
        for (int e = 0; e < keys.length; e++) {
            order[starts[keys[e]]++] = e;
        }
        return order;
    }

    /** The time of each term, latest first. */
    double[] times() {
        return times;
    }

    double[] masses() {
        return masses;
    }

    double totalMass() {
        return totalMass;
    }

    /** For each term, the sum of weight × value over those at risk: a blend of the running sums before and after its events. */
    double[] sums(double[] byRow) {
        double[] running = new double[row.length + 1];
        double sum = 0;
        for (int entry = 0; entry < row.length; entry++) {
            sum += weight[entry] * byRow[row[entry]];
            running[entry + 1] = sum;
        }
        double[] sums = new double[share.length];
        for (int term = 0; term < sums.length; term++) {
            sums[term] = (1 - share[term]) * running[firstEvent[term]] + share[term] * running[end[term]];
        }
        return sums;
    }

    /** The transpose of {@link #sums}: for each row, its weight times the sum of a value over the terms that have it at risk. */
    double[] accrued(double[] byTerm) {
        double[] steps = new double[row.length + 1];
        for (int term = 0; term < byTerm.length; term++) {
            steps[firstEvent[term]] += (1 - share[term]) * byTerm[term];
            steps[end[term]] += share[term] * byTerm[term];
        }
        double[] accrued = new double[rows];
        double sum = 0;
        for (int entry = row.length - 1; entry >= 0; entry--) {
            sum += steps[entry + 1];
            accrued[row[entry]] += weight[entry] * sum;
        }
        return accrued;
    }

    /** For each row with an event, its weight times the mean of a value over the terms of that time; else 0. */
    double[] atEvents(double[] byTerm) {
        double[] values = new double[rows];
        for (int term = 0; term < byTerm.length; ) {
            int first = firstEvent[term];
            int ties = end[term] - first;
            double sum = 0;
            for (int l = 0; l < ties; l++) {
                sum += byTerm[term++];
            }
            for (int entry = first; entry < first + ties; entry++) {
                values[row[entry]] += weight[entry] * sum / ties;
            }
        }
        return values;
    }
}
