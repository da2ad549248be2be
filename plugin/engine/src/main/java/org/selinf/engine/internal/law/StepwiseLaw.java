package org.selinf.engine.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Scores;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Each step has its own ω, so h is a product over the steps of one-dimensional integrals over the winner's noisy score.
 *
 * @param barrier if present, each integral is replaced by its barrier maximum
 */
record StepwiseLaw(Event.StepwiseEvent event, Noise noise, double scale, Optional<Barrier> barrier, Work work) {
    /** One step's scores, the winner's first and turned to its positive side. */
    private record Step(double[] values, double[] slopes) {}

    SelectionProbability of(Target target) {
        List<Step> steps = IntStream.range(0, event.steps().size())
                .mapToObj(k -> step(k, target))
                .toList();
        return DirectProbability.of(
                (sum, x) -> {
                    for (Step step : steps) {
                        work.check();
                        double[] scores = step.values().clone();
                        Vectors.add(scores, x, step.slopes());
                        Race race = new Race(scores, step.slopes(), noise, barrier);
                        StepIntegral.add(sum, race, barrier.isPresent());
                    }
                },
                0);
    }

    private Step step(int k, Target target) {
        Scores scores = event.steps().get(k);
        int winner = event.chosen()[k];
        int[] order = Vectors.concat(
                new int[] {winner},
                Arrays.stream(scores.eligible()).filter(j -> j != winner).toArray());
        double factor = event.signs()[k] / scale;
        return new Step(
                Vectors.scaled(factor, Vectors.pick(scores.values(), order)),
                Vectors.scaled(factor, Vectors.pick(scores.slopes(target.direction()), order)));
    }
}
