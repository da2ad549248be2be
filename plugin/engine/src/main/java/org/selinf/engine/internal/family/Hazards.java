package org.selinf.engine.internal.family;

import java.util.Arrays;
import org.selinf.engine.internal.support.Vectors;

/**
 * The Cox model at one linear predictor η. With risks r = e<sup>η</sup>, each term of the {@link RiskSets} has the total
 * S = Σ w·r, the hazard mass/S, and for any column x the mean x̄ = Σ w·r·x/S. The loss is Σ mass·log S − Σ<sub>events</sub>
 * w·η (Cox 1972); the residuals are those of Therneau and Grambsch (2000, chapter 4). Rows' values carry their weights.
 */
final class Hazards {
    private final RiskSets sets;
    private final double[] shifted;
    private final double[] risks;
    private final double[] totals;
    private final double[] increments;
    private final double[] events;
    private final double[] expected;

    Hazards(RiskSets sets, double[] linear) {
        this.sets = sets;
        double largest = Arrays.stream(linear).max().orElseThrow();
        shifted = Arrays.stream(linear).map(value -> value - largest).toArray();
        risks = Arrays.stream(shifted).map(Math::exp).toArray();
        totals = sets.sums(risks);
        increments = new double[totals.length];
        Arrays.setAll(increments, k -> sets.masses()[k] / totals[k]);
        events = sets.atEvents(Vectors.filled(totals.length, 1));
        expected = accrued(increments);
    }

    private double[] accrued(double[] byTerm) {
        return Vectors.product(risks, sets.accrued(byTerm));
    }

    /** Infinite where a risk set has underflowed, so that a search turns back. */
    double loss() {
        double sum = -Vectors.dot(events, shifted);
        for (int k = 0; k < totals.length; k++) {
            sum += sets.masses()[k] * Math.log(totals[k]);
        }
        return Double.isFinite(sum) && Double.isFinite(Vectors.sum(increments)) ? sum : Double.POSITIVE_INFINITY;
    }

    /** Each row's risk, up to the factor that {@link #increments} undo. */
    double[] risks() {
        return risks;
    }

    /** The baseline hazard of each term. */
    double[] increments() {
        return increments;
    }

    /** Each row's expected events. */
    double[] expected() {
        return expected;
    }

    /** The martingale residuals, whose products with the columns are the scores. */
    double[] residuals() {
        double[] residuals = events.clone();
        Vectors.add(residuals, -1, expected);
        return residuals;
    }

    private double[] means(double[] x) {
        double[] means = sets.sums(Vectors.product(risks, x));
        Arrays.setAll(means, k -> means[k] / totals[k]);
        return means;
    }

    /** Wx, where W is the Hessian by η. */
    double[] curve(double[] x) {
        return curve(x, increments, expected);
    }

    /** The same with each term multiplied by a factor. */
    double[] curve(double[] x, double[] factors) {
        double[] scaled = Vectors.product(increments, factors);
        return curve(x, scaled, accrued(scaled));
    }

    private double[] curve(double[] x, double[] byTerm, double[] byRow) {
        double[] result = Vectors.product(byRow, x);
        Vectors.add(result, -1, accrued(Vectors.product(byTerm, means(x))));
        return result;
    }

    /** Schoenfeld's residuals, w(x − x̄) at each event, each multiplied by its term's factor. */
    double[] schoenfeld(double[] x, double[] factors) {
        double[] result = Vectors.product(sets.atEvents(factors), x);
        Vectors.add(result, -1, sets.atEvents(Vectors.product(factors, means(x))));
        return result;
    }

    /** The score residuals: what each row adds to a column's score. */
    double[] scores(double[] x) {
        double[] result = schoenfeld(x, Vectors.filled(totals.length, 1));
        Vectors.add(result, -1, curve(x));
        return result;
    }
}
