package org.selinf.engine.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * Minimises a loss plus a {@link Penalty} by proximal Newton steps on a working set that grows until no other column
 * breaks the optimality conditions. Each step is one pass over the rows, and no p × p matrix is formed. A step minimises
 * the loss's second-order expansion plus the penalty (Lee, Sun and Saunders 2014).
 *
 * @param fit on the working set, zeros included
 * @param expansion of the loss at the fit
 */
public record Lasso(Fit fit, Loss.Expansion expansion) {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 40;
    private static final int FEWEST_ADDED = 25;

    /** No real log odds or log rate changes this much over one standard deviation of a predictor. */
    private static final double RUNAWAY = 300;

    /**
     * Solves from a starting fit.
     *
     * @param most the largest support that could be of use; the search gives up when it is far beyond that
     * @return empty if it gave up
     * @throws ConvergenceException if the search does not settle
     */
    public static Optional<Lasso> solve(Loss loss, Penalty penalty, Fit start, int most, Work work) {
        return at(loss, start, work).solve(loss, penalty, most, work);
    }

    /** A place to start from. */
    public static Lasso at(Loss loss, Fit start, Work work) {
        return new Lasso(start, loss.expand(start, true, work));
    }

    /** Of every column, at the fit. */
    public double[] scores() {
        return expansion.allScores();
    }

    /** The diagonal of XᵀWX at the fit, with an entry for every column, filled for the working set. */
    public double[] curvatures() {
        double[] curvatures = new double[scores().length];
        for (int m = 0; m < fit.set().length; m++) {
            curvatures[fit.set()[m]] = expansion.hessian()[m][m];
        }
        return curvatures;
    }

    /** Solves from here, for the same loss and any penalty. */
    public Optional<Lasso> solve(Loss loss, Penalty penalty, int most, Work work) {
        Fit fit = this.fit;
        Loss.Expansion here = expansion;
        boolean settled = false;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            int support = fit.support(penalty.fixed()).length;
            if (support > most + most / 2 + FEWEST_ADDED) {
                return Optional.empty();
            }
            int[] added = violators(here.allScores(), fit, penalty, Math.max(FEWEST_ADDED, support));
            if (added.length > 0) {
                fit = fit.on(Vectors.concat(fit.set(), added));
                here = loss.expand(fit, false, work);
            } else if (settled) {
                return Optional.of(new Lasso(fit, here));
            }
            Fit next = new QuadraticLasso(here, fit, penalty).solve(work).orElseThrow(Lasso::notConverged);
            double[] step = next.coefficients().clone();
            Vectors.add(step, -1, fit.coefficients());
            settled = loss.isQuadratic() || decrement(step, here, fit, penalty) < loss.tolerance();
            double objective = here.value() + penalty.at(fit);
            here = loss.expand(next, true, work);
            for (int halving = 1; !settled && !(here.value() + penalty.at(next) <= objective); halving++) {
                if (halving == MOST_HALVINGS) {
                    throw notConverged();
                }
                next = fit.moved(Math.scalb(1.0, -halving), step);
                here = loss.expand(next, true, work);
            }
            fit = next;
            if (penalty.ridge() == 0
                    && !loss.isQuadratic()
                    && hasRunAway(fit, loss.data().design())) {
                throw notConverged();
            }
        }
        throw notConverged();
    }

    /** Where the objective has no minimum, the steps end up where the loss is flat, and would pass for settled. */
    private static boolean hasRunAway(Fit fit, Design design) {
        return IntStream.range(0, fit.set().length)
                .anyMatch(m -> fit.set()[m] >= design.fixed()
                        && Math.abs(fit.coefficients()[m]) > RUNAWAY * Math.sqrt(design.weight()));
    }

    private static double decrement(double[] step, Loss.Expansion here, Fit fit, Penalty penalty) {
        double sum = Vectors.dot(step, Vectors.times(here.hessian(), step));
        for (int m = 0; m < step.length; m++) {
            sum += fit.set()[m] < penalty.fixed() ? 0 : penalty.ridge() * step[m] * step[m];
        }
        return sum;
    }

    /** The candidates outside the working set whose perturbed score is beyond λ, the largest first. */
    private static int[] violators(double[] scores, Fit fit, Penalty penalty, int most) {
        BitSet working = new BitSet(scores.length);
        Arrays.stream(fit.set()).forEach(working::set);
        IntToDoubleFunction size = j -> penalty.excess(j, scores[j] + penalty.omega()[j]);
        return IntStream.range(penalty.fixed(), scores.length)
                .filter(j -> !working.get(j) && size.applyAsDouble(j) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -size.applyAsDouble(j)))
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static ConvergenceException notConverged() {
        return new ConvergenceException(
                "The lasso did not converge. Raise lambda or the ridge, or look for extreme values in the predictors.");
    }
}
