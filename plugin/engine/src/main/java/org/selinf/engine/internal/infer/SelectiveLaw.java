package org.selinf.engine.internal.infer;

import java.util.function.ToDoubleFunction;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.run.ConvergenceException;

/**
 * The law of one estimate given the selection: density ∝ exp(−(x − θ)²/2) h(x), where x is the estimate and θ the true
 * coefficient, both in standard errors from the observed estimate. Its upper tail at 0 is the pivot of Panigrahi, Markovic and
 * Taylor, and their selective MLE solves E<sub>θ</sub>(x) = 0. Not thread-safe.
 */
public final class SelectiveLaw {
    static final double NORMAL_REACH = 40;

    private static final int MOST_STEPS = 200;
    private static final double TOLERANCE = 1e-9;

    private final HalfLine below;
    private final HalfLine above;
    private final double slopeAtObserved;

    /** Tails are followed until they are zero in double precision. */
    public SelectiveLaw(SelectionProbability observed) {
        this(observed, NORMAL_REACH);
    }

    /** Tails are followed out to this normal score. */
    SelectiveLaw(SelectionProbability observed, double reach) {
        below = new HalfLine(observed, -1, 0.5 * reach * reach);
        above = new HalfLine(observed, 1, 0.5 * reach * reach);
        slopeAtObserved = observed.slope();
    }

    /**
     * The law at one θ.
     *
     * @param logOdds of x &gt; 0 against x &lt; 0
     * @param oddsSlope the derivative of the log odds by θ
     * @param logLikelihood of θ, up to a constant
     */
    public record Tilted(double logOdds, double oddsSlope, double mean, double variance, double logLikelihood) {
        /** The pivot: the chance of an estimate above the observed one. */
        public double upperTail() {
            return logistic(logOdds);
        }

        public double lowerTail() {
            return logistic(-logOdds);
        }

        /** Φ⁻¹ of the upper tail, which keeps its digits where that tail underflows. */
        double score() {
            double size = Math.abs(logOdds);
            return Math.copySign(Normal.upperScore(-size - Math.log1p(Math.exp(-size))), logOdds);
        }

        private static double logistic(double logOdds) {
            double odds = Math.exp(-Math.abs(logOdds));
            return (logOdds < 0 ? odds : 1) / (1 + odds);
        }
    }

    public Tilted at(double theta) {
        HalfLine.Mass low = below.mass(theta);
        HalfLine.Mass high = above.mass(theta);
        double logOdds = high.log() - low.log();
        double share = Tilted.logistic(logOdds);
        double mean = share * high.mean() + (1 - share) * low.mean();
        double meanSquare = share * high.meanSquare() + (1 - share) * low.meanSquare();
        double logMass = Math.max(high.log(), low.log()) + Math.log1p(Math.exp(-Math.abs(logOdds)));
        return new Tilted(logOdds, high.mean() - low.mean(), mean, meanSquare - mean * mean, -logMass);
    }

    /** The θ at which a tail has the chance of a normal beyond this score: an interval's lower end for side −1, the upper for 1. */
    double endAtScore(int side, double score) {
        double logOdds = side * (Normal.logSurvival(-score) - Normal.logSurvival(score));
        return root(side * score - slopeAtObserved, law -> law.logOdds() - logOdds, Tilted::oddsSlope);
    }

    /** The θ whose expected estimate is the observed one, which maximises the likelihood. */
    public double mle() {
        return root(-slopeAtObserved, Tilted::mean, Tilted::variance);
    }

    /** Newton's method on an increasing function of θ, falling back on bisection once the root is bracketed. */
    private double root(double start, ToDoubleFunction<Tilted> function, ToDoubleFunction<Tilted> derivative) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double theta = start;
        double reach = 2;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            Tilted law = at(theta);
            double value = function.applyAsDouble(law);
            double step = -value / derivative.applyAsDouble(law);
            if (Math.min(Math.abs(step), high - low) < TOLERANCE * (1 + Math.abs(theta))) {
                return Math.max(low, Math.min(high, theta + step));
            }
            if (value > 0) {
                high = theta;
            } else {
                low = theta;
            }
            if (Math.abs(step) > reach) {
                step = Math.copySign(reach, step);
                reach *= 2;
            }
            theta = theta + step > low && theta + step < high ? theta + step : 0.5 * (low + high);
        }
        throw new ConvergenceException("the search for an interval end or the MLE did not converge");
    }
}
