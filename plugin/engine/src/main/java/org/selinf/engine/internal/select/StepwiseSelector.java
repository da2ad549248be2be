package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.StopRule;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/**
 * Randomized forward stepwise. Each step refits, scores the remaining columns, draws a fresh ω, and takes the largest
 * |score + ω|. A stop rule asks that to pass c·s, where c² is what a coefficient costs: 2 for AIC, log n for BIC.
 *
 * @param count the steps to take, or the most under a stop rule
 * @param capped whether that most is the automatic one, with candidates to spare
 */
record StepwiseSelector(int count, Optional<StopRule> stop, boolean capped) {
    static final SelectorKind KIND = new SelectorKind() {
        @Override
        public List<String> givenSettings(SelectionOptions options) {
            return SelectorKind.given(Map.of(
                    "The number of steps",
                    options.steps().isPresent(),
                    "A stop rule",
                    options.stop().isPresent()));
        }

        @Override
        public void check(SelectionOptions options, List<Column> candidates) {
            if (candidates.stream().allMatch(column -> column.type() == ColumnType.NUMBER)) {
                checkSteps(options, candidates.size());
            }
        }

        @Override
        public Function<Problem, Choice> prepare(Dataset data, Plan plan, Work work) {
            return of(plan.options(), data.design())::select;
        }
    };

    private static void checkSteps(SelectionOptions options, int candidates) {
        int steps = options.steps().orElse(0);
        Compatibility.refuse(
                options.stop().isEmpty() && steps > candidates,
                "There are " + steps + " steps, but only " + Names.count(candidates, "predictor") + " to choose from.");
    }

    private static StepwiseSelector of(SelectionOptions options, Design design) {
        int candidates = design.coefficients() - design.fixed();
        checkSteps(options, candidates);
        int most = design.mostSelected();
        if (options.stop().isPresent()) {
            int count =
                    Math.min(options.steps().orElse(SelectionOptions.DEFAULT_MOST_STEPS), Math.min(most, candidates));
            return new StepwiseSelector(count, options.stop(), options.steps().isEmpty() && count < candidates);
        }
        int count = options.steps().orElse(Math.min(SelectionOptions.DEFAULT_STEPS, Math.min(most, candidates)));
        Compatibility.refuse(
                count > most,
                "There are " + count + " steps, but " + design.rows() + " rows allow at most " + most + ".");
        return new StepwiseSelector(count, Optional.empty(), false);
    }

    private OptionalDouble threshold(Loss loss) {
        return stop.stream()
                .mapToDouble(rule -> Math.sqrt(
                        switch (rule) {
                            case AIC -> 2;
                            case BIC ->
                                Math.log(Math.max(2, Families.of(loss.data()).sampleSize(loss)));
                        }))
                .findFirst();
    }

    private Choice select(Problem problem) {
        Work work = problem.work();
        double bytes = (double) Double.BYTES
                * problem.design().size()
                * count
                * (count / 2.0 + problem.design().fixed() + 3);
        work.requireMemory(
                2 * bytes, "Stepwise selection with " + count + " steps", "take fewer steps or use the lasso");
        OptionalDouble threshold = threshold(problem.loss());
        int[] chosen = {};
        int[] signs = {};
        List<Scores> steps = new ArrayList<>();
        Fit start = problem.loss().interceptOnly();
        for (int step = 0; step < count; step++) {
            work.progress((double) step / count);
            Refit refit = problem.refit(chosen, start);
            start = refit.isSeparated() ? problem.loss().interceptOnly() : refit.fit();
            Scores scores = Scores.of(problem.loss(), refit.fit(), problem.scoreUnit(), work.quiet());
            double[] noisy = problem.omega().apply(step);
            Vectors.add(noisy, 1, scores.values());
            int[] ranking = Vectors.ranked(Arrays.stream(scores.eligible()), j -> noisy[j]);
            if (ranking.length == 0 && stop.isEmpty()) {
                throw new InputException("After " + Names.count(step, "step")
                        + " the chosen variables determine all the others. Take at most " + Names.count(step, "step")
                        + ".");
            }
            steps.add(scores);
            if (ranking.length == 0 || Math.abs(noisy[ranking[0]]) < threshold.orElse(0) * problem.scoreNoise()) {
                break;
            }
            chosen = Vectors.concat(chosen, ranking[0]);
            signs = Vectors.concat(signs, Problem.sign(noisy[ranking[0]]));
        }
        problem.checkSize(chosen, "Take fewer steps.");
        Event event = new Event.StepwiseEvent(chosen, signs, steps);
        return new Choice(
                chosen,
                start,
                Optional.empty(),
                new Choice.Tuned(
                        OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.of(chosen.length), threshold),
                capped && chosen.length == count ? List.of(SelectionChecks.neverStopped(count)) : List.of(),
                basis -> event);
    }
}
