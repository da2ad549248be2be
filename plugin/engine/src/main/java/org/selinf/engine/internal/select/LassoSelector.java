package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/** The randomized lasso, which minimises ℓ(β) + Σλ<sub>j</sub>|β<sub>j</sub>| − ωᵀβ + ε‖β‖²/2 (Tian and Taylor 2018). */
final class LassoSelector {
    private static final String REMEDY = "Raise lambda or its factor, or add less noise.";

    /** As a share of the loss's curvature: too little to change a solution that exists without it. */
    private static final double BOUNDING_RIDGE = 1e-3;

    private LassoSelector() {}

    /**
     * A loss that flattens out, as along a level with no events, lets ω pull the objective down without end if there is no
     * ridge. The selection is then that of a vanishing ridge.
     */
    static Choice select(Problem problem, LassoSettings settings) {
        try {
            return select(problem, settings, settings.ridge());
        } catch (ConvergenceException e) {
            if (settings.ridge() > 0 || !settings.matched() || problem.loss().isQuadratic()) {
                throw e;
            }
            return select(problem, settings, BOUNDING_RIDGE * problem.loss().meanWeight());
        }
    }

    private static Choice select(Problem problem, LassoSettings settings, double ridge) {
        Loss loss = problem.loss();
        Work work = problem.work();
        int fixed = problem.design().fixed();
        double lambda = settings.lambda().applyAsDouble(problem.scoreNoise());
        Penalty penalty = new Penalty(
                Vectors.scaled(lambda, settings.factors()),
                ridge,
                problem.omega().apply(0),
                fixed,
                settings.nonNegative());
        Lasso lasso = Lasso.solve(
                        loss,
                        penalty,
                        loss.interceptOnly().on(Vectors.range(fixed)),
                        problem.design().mostSelected(),
                        work)
                .orElseThrow(() -> problem.tooMany(REMEDY));
        double[] beta = lasso.fit().on(Vectors.range(problem.design().size())).coefficients();
        int[] chosen = Vectors.ranked(Arrays.stream(lasso.fit().support(fixed)), j -> beta[j]);
        problem.checkSize(chosen, REMEDY);
        LassoSolution solution = new LassoSolution(
                lasso.fit().on(Vectors.concat(Vectors.range(fixed), chosen)), lasso.scores(), penalty);

        return new Choice(
                chosen,
                // Far out where the loss is flat, Newton's method could not find its way back.
                ridge == settings.ridge() ? solution.fit() : loss.interceptOnly(),
                Optional.of(solution.fit()),
                new Choice.Tuned(
                        OptionalDouble.of(lambda),
                        OptionalDouble.of(ridge),
                        OptionalInt.empty(),
                        OptionalDouble.empty()),
                List.of(),
                basis -> settings.matched()
                        ? MatchedFaces.event(solution, lasso.curvatures(), basis, work)
                        : event(solution, lasso.curvatures(), basis, work));
    }

    private static Event event(LassoSolution solution, double[] curvatures, RefitBasis basis, Work work) {
        Penalty penalty = solution.penalty();
        int fixed = penalty.fixed();
        int[] chosen = solution.chosen();
        int[] signs = solution.signs();
        double[][] cross = solution.slopes(solution.fit().set(), curvatures, basis, work);
        double[] magnitudes = new double[chosen.length];
        double[] offsets = Vectors.scaled(-1, solution.scores());
        double[][] rows = new double[offsets.length][chosen.length];
        Projection projection = Projection.of(Vectors.range(fixed), cross);
        for (int m = 0; m < chosen.length; m++) {
            work.check();
            magnitudes[m] = Math.abs(solution.fit().coefficients()[fixed + m]);
            offsets[chosen[m]] = penalty.omega()[chosen[m]];
            double[] column = projection.apply(cross[fixed + m]);
            column[chosen[m]] += penalty.ridge();
            for (int j = fixed; j < rows.length; j++) {
                rows[j][m] = signs[m] * column[j];
            }
        }
        return new Event.LassoEvent(
                chosen, signs, magnitudes, offsets, rows, projection, penalty.lambdas(), penalty.nonNegative());
    }
}
