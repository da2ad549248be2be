package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;

/**
 * Randomized marginal screening: keeps each column whose |score + ω| is above the threshold times s.
 *
 * @param threshold in standard errors of a score
 */
record ScreeningSelector(double threshold) {
    static final SelectorKind KIND = new SelectorKind() {
        @Override
        public List<String> givenSettings(SelectionOptions options) {
            return SelectorKind.given(
                    Map.of("The threshold", options.threshold().isPresent()));
        }

        @Override
        public Function<Problem, Choice> prepare(Dataset data, Plan plan, Work work) {
            return new ScreeningSelector(plan.options().threshold().orElse(SelectionOptions.DEFAULT_THRESHOLD))::select;
        }
    };

    private Choice select(Problem problem) {
        Fit start = problem.loss().interceptOnly();
        Scores scores =
                Scores.of(problem.loss(), problem.refit(new int[0], start).fit(), problem.scoreUnit(), problem.work());
        double[] noisy = problem.omega().apply(0);
        Vectors.add(noisy, 1, scores.values());
        int[] chosen = Vectors.ranked(
                Arrays.stream(scores.eligible()).filter(j -> Math.abs(noisy[j]) > threshold * problem.scoreNoise()),
                j -> noisy[j]);
        problem.checkSize(chosen, "Raise the threshold, or use the lasso.");
        int[] signs = Arrays.stream(chosen).map(j -> Problem.sign(noisy[j])).toArray();
        return new Choice(
                chosen,
                start,
                Optional.empty(),
                new Choice.Tuned(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.empty(),
                        OptionalDouble.of(threshold)),
                List.of(),
                basis -> new Event.ScreeningEvent(chosen, signs, scores));
    }
}
