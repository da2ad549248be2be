package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.Optional;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.Phase;

/** Randomized marginal screening: keeps each column whose |score + ω| is above the threshold. */
final class ScreeningSelector {
    private ScreeningSelector() {}

    static Choice select(Problem problem) {
        Work work = problem.work();
        Tuning tuning = problem.tuning();
        Fit start = problem.loss().interceptOnly();
        Scores scores =
                Scores.of(problem.loss(), problem.refit(new int[0], start).fit(), tuning.sigma(), work);
        double[] noisy = problem.omega().apply(0);
        Vectors.add(noisy, 1, scores.values());
        double threshold = tuning.threshold().orElseThrow() * tuning.sigma();
        int[] chosen = Problem.ranked(
                Arrays.stream(scores.eligible()).filter(j -> Math.abs(noisy[j]) > threshold), j -> noisy[j]);
        problem.checkSize(chosen.length, "Raise the threshold, or use the lasso.");
        int[] signs = Arrays.stream(chosen).map(j -> Problem.sign(noisy[j])).toArray();
        work.next(Phase.REFITTING);
        Refit refit = problem.refit(chosen, start);
        return new Choice(
                new Event.ScreeningEvent(chosen, signs, scores),
                refit,
                problem.loss().curvature(refit.fit(), work),
                Optional.empty());
    }
}
