package org.selinf.engine.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Grambsch and Therneau's (1994) score test of proportional hazards, for each coefficient in turn: β(t) = β + θ·g(t), where
 * g rises evenly from −½ to ½ over the events. The score is U = Σ g·(x − x̄), and its variance, with β fitted, is
 * I<sub>θθ</sub> − I<sub>θβ</sub>I<sub>ββ</sub>⁻¹I<sub>βθ</sub>.
 */
final class HazardDrift {
    private HazardDrift() {}

    static List<FitChecks.Drift> of(CoxLoss loss, Refit refit, Work work) {
        Design design = loss.data().design();
        int[] set = refit.fit().set();
        double[][] x = loss.columns(set, work);
        Hazards hazards = loss.at(refit.fit(), x);
        double[] g = ranks(loss.sets().times());
        List<FitChecks.Drift> drifts = new ArrayList<>();
        for (int m = 1; m < set.length; m++) {
            work.check();
            double[] curved = hazards.curve(x[m], g);
            double[] cross = Arrays.stream(x)
                    .mapToDouble(column -> Vectors.dot(column, curved))
                    .toArray();
            double variance = Vectors.dot(x[m], hazards.curve(x[m], Vectors.product(g, g)))
                    - Vectors.dot(cross, Vectors.times(refit.inverse(), cross));
            double score = Vectors.sum(hazards.schoenfeld(x[m], g));
            if (!refit.diverging()[m] && variance > 0) {
                // Weights are scaled to a mean of 1, so that sampling weights do not pass for more rows.
                drifts.add(new FitChecks.Drift(
                        design.name(set[m]),
                        2 * score / variance / Math.sqrt(design.weight()),
                        score / Math.sqrt(variance * design.weight() / design.rows())));
            }
        }
        return drifts;
    }

    /** Tied times share their mean rank. */
    private static double[] ranks(double[] descending) {
        double[] ranks = new double[descending.length];
        int from = 0;
        for (int to = 1; to <= ranks.length; to++) {
            if (to == ranks.length || descending[to] != descending[from]) {
                Arrays.fill(ranks, from, to, 0.5 - 0.5 * (from + to) / ranks.length);
                from = to;
            }
        }
        return ranks;
    }
}
