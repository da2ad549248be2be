package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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
        double[][] x = loss.held().of(set, work);
        Hazards hazards = loss.at(refit.fit(), x);
        double[] g = ranks(loss.sets().times());
        Hazards.Factors linear = hazards.factors(g);
        Hazards.Factors squared = hazards.factors(Vectors.product(g, g));
        IntFunction<Optional<FitChecks.Drift>> test = m -> {
            Hazards.Column column = hazards.column(x[m]);
            double[][] cross = new double[1][x.length];
            Vectors.addProducts(cross, new double[][] {hazards.curve(column, linear)}, x, work);
            double variance = Vectors.dot(x[m], hazards.curve(column, squared))
                    - Vectors.dot(cross[0], Vectors.times(refit.inverse(), cross[0]));
            double score = Vectors.sum(hazards.schoenfeld(column, linear));
            // Weights are scaled to a mean of 1, so that sampling weights do not pass for more rows.
            return !refit.diverging()[m] && variance > 0
                    ? Optional.of(new FitChecks.Drift(
                            design.name(set[m]),
                            2 * score / variance / Math.sqrt(design.weight()),
                            score / Math.sqrt(variance * design.weight() / design.rows())))
                    : Optional.empty();
        };
        return loss.each(set.length - 1, m -> test.apply(m + 1), work).stream()
                .flatMap(Optional::stream)
                .toList();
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
