package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.Optional;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Phase;

/** The randomized lasso. */
final class LassoSelector {
    private static final String REMEDY = "Raise lambda or its factor, or add less noise.";

    /** A rare indicator whose few rows have many events passes this ratio of curvatures. */
    private static final double FAR_STEEPER = 1.5;

    private LassoSelector() {}

    static Choice select(Problem problem) {
        Loss loss = problem.loss();
        Work work = problem.work();
        int fixed = problem.design().fixed();
        Penalty penalty = new Penalty(
                problem.tuning().lambda().orElseThrow(),
                problem.tuning().ridge().orElseThrow(),
                problem.omega().apply(0),
                fixed);
        Lasso lasso = Lasso.solve(
                        loss,
                        penalty,
                        loss.interceptOnly().on(Vectors.range(fixed)),
                        Problem.mostSelected(problem.design()),
                        work)
                .orElseThrow(() -> problem.tooMany(REMEDY));
        double[] beta = lasso.fit().on(Vectors.range(problem.design().size())).coefficients();
        int[] chosen = Problem.ranked(Arrays.stream(lasso.fit().support(fixed)), j -> beta[j]);
        problem.checkSize(chosen.length, REMEDY);
        Fit penalised = lasso.fit().on(Vectors.concat(Vectors.range(fixed), chosen));

        work.next(Phase.REFITTING);
        Refit refit = problem.refit(chosen, penalised);
        Loss.Curvature curvature = loss.curvature(refit.fit(), work);
        // The slopes are taken at the refit, unless that is infinite, lacks a column, or is far steeper than the
        // penalised fit, around which the integral has its mass.
        boolean regular = !refit.isSeparated()
                && refit.fit().set().length == penalised.set().length
                && Arrays.stream(chosen).allMatch(j -> curvature.diagonal()[j] < FAR_STEEPER * lasso.curvatures()[j]);
        double[][] cross =
                regular ? curvature.cross() : loss.curvature(penalised, work).cross();
        return new Choice(
                event(penalised, lasso.scores(), cross, penalty, work), refit, curvature, Optional.of(penalised));
    }

    private static Event event(Fit penalised, double[] scores, double[][] cross, Penalty penalty, Work work) {
        int fixed = penalty.fixed();
        int[] chosen = Arrays.copyOfRange(penalised.set(), fixed, penalised.set().length);
        int[] signs = new int[chosen.length];
        double[] magnitudes = new double[chosen.length];
        double[] offsets = Vectors.scaled(-1, scores);
        double[][] rows = new double[scores.length][chosen.length];
        Projection projection = Projection.of(penalised, cross, fixed);
        for (int m = 0; m < chosen.length; m++) {
            work.check();
            double beta = penalised.coefficients()[fixed + m];
            signs[m] = Problem.sign(beta);
            magnitudes[m] = Math.abs(beta);
            offsets[chosen[m]] = penalty.omega()[chosen[m]];
            double[] column = projection.apply(cross[fixed + m]);
            column[chosen[m]] += penalty.ridge();
            for (int j = fixed; j < rows.length; j++) {
                rows[j][m] = signs[m] * column[j];
            }
        }
        return new Event.LassoEvent(chosen, signs, magnitudes, offsets, rows, projection);
    }
}
