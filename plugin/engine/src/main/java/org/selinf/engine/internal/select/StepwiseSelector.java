package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;

/** Randomized forward stepwise. Each step refits, scores the remaining columns, and draws a fresh ω. */
final class StepwiseSelector {
    private StepwiseSelector() {}

    static Choice select(Problem problem) {
        Work work = problem.work();
        int count = problem.tuning().steps().orElseThrow();
        double bytes = (double) Double.BYTES
                * problem.design().size()
                * count
                * (count / 2.0 + problem.design().fixed() + 3);
        work.requireMemory(
                2 * bytes, "Stepwise selection with " + count + " steps", "take fewer steps or use the lasso");
        int[] chosen = {};
        int[] signs = {};
        List<Scores> steps = new ArrayList<>();
        Refit refit = problem.refit(chosen, problem.loss().interceptOnly());
        for (int step = 0; step < count; step++) {
            work.progress((double) step / count);
            Scores scores =
                    Scores.of(problem.loss(), refit.fit(), problem.tuning().sigma(), work.nested());
            double[] noisy = problem.omega().apply(step);
            Vectors.add(noisy, 1, scores.values());
            int[] ranking = Problem.ranked(Arrays.stream(scores.eligible()), j -> noisy[j]);
            if (ranking.length == 0) {
                throw new InputException("After " + Names.count(step, "step")
                        + " the chosen variables determine all the others. Take at most " + Names.count(step, "step")
                        + ".");
            }
            steps.add(scores);
            chosen = Vectors.concat(chosen, ranking[0]);
            signs = Vectors.concat(signs, Problem.sign(noisy[ranking[0]]));
            refit = problem.refit(chosen, refit.isSeparated() ? problem.loss().interceptOnly() : refit.fit());
        }
        work.next(Phase.REFITTING);
        return new Choice(
                new Event.StepwiseEvent(chosen, signs, steps),
                refit,
                problem.loss().curvature(refit.fit(), work),
                Optional.empty());
    }
}
