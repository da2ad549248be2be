package org.selinf.engine.internal.family;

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
    private final Factors ones;

    Hazards(RiskSets sets, double[] linear) {
        this.sets = sets;
        double largest = Double.NEGATIVE_INFINITY;
        for (double value : linear) {
            largest = Math.max(largest, value);
        }
        shifted = new double[linear.length];
        risks = new double[linear.length];
        for (int i = 0; i < linear.length; i++) {
            shifted[i] = linear[i] - largest;
            risks[i] = Math.exp(shifted[i]);
        }
        totals = sets.sums(risks);
        increments = overTotals(sets.masses().clone());
        ones = factors(Vectors.filled(totals.length, 1));
    }

    private double[] accrued(double[] byTerm) {
        return Vectors.product(risks, sets.accrued(byTerm));
    }

    /** Divides in place. */
    private double[] overTotals(double[] byTerm) {
        for (int k = 0; k < byTerm.length; k++) {
            byTerm[k] /= totals[k];
        }
        return byTerm;
    }

    /** Infinite where a risk set has underflowed, so that a search turns back. */
    double loss() {
        double sum = -Vectors.dot(ones.events(), shifted);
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
        return ones.expected();
    }

    /** The martingale residuals, whose products with the columns are the scores. */
    double[] residuals() {
        double[] residuals = ones.events().clone();
        Vectors.add(residuals, -1, expected());
        return residuals;
    }

    Column column(double[] x) {
        return new Column(x, overTotals(sets.sums(Vectors.product(risks, x))));
    }

    /** A column, with its mean for each term. */
    record Column(double[] x, double[] means) {}

    /** A factor for each term, with the sums that every column needs of it. */
    record Factors(double[] values, double[] increments, double[] expected, double[] events) {}

    Factors factors(double[] values) {
        double[] scaled = Vectors.product(increments, values);
        return new Factors(values, scaled, accrued(scaled), sets.atEvents(values));
    }

    /** Wx, where W is the Hessian by η. */
    double[] curve(double[] x) {
        return curve(column(x), ones);
    }

    /** The same with each term multiplied by its factor. */
    double[] curve(Column column, Factors factors) {
        double[] x = column.x();
        double[] byRow = factors.expected();
        double[] result = sets.accrued(Vectors.product(factors.increments(), column.means()));
        for (int i = 0; i < result.length; i++) {
            result[i] = byRow[i] * x[i] - risks[i] * result[i];
        }
        return result;
    }

    /** Schoenfeld's residuals, w(x − x̄) at each event, each multiplied by its term's factor. */
    double[] schoenfeld(Column column, Factors factors) {
        double[] result = Vectors.product(factors.events(), column.x());
        Vectors.add(result, -1, sets.atEvents(Vectors.product(factors.values(), column.means())));
        return result;
    }

    /** The score residuals, which are what each row adds to a column's score, given its {@link #curve}. */
    double[] scores(double[] x, double[] curve) {
        double[] result = schoenfeld(column(x), ones);
        Vectors.add(result, -1, curve);
        return result;
    }
}
