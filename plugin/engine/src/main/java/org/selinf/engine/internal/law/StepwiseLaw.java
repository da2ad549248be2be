package org.selinf.engine.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Scores;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Each step has its own ω, so h is a product over the steps of integrals over the winner's noisy score m:
 * ∫ g(m − s·z<sub>winner</sub>) Π<sub>losers</sub> P(|z + ω| &lt; m) dm over m &gt; threshold. Panigrahi, Markovic and Taylor
 * take one such step. A step at which the search stopped is a screening that kept nothing.
 *
 * @param threshold 0 without a stop rule
 * @param barrier if present, each integral is replaced by its barrier maximum
 */
record StepwiseLaw(
        Event.StepwiseEvent event, Noise noise, double threshold, double scale, Optional<Barrier> barrier, Work work)
        implements EventLaw {
    /** How far the fastest score moves, in units of the noise, when a second derivative is taken by differences. */
    private static final double DIFFERENCE = 0.01;

    /** One step's scores, the winner's first and turned to its positive side. */
    private record Step(double[] values, double[] slopes) {}

    @Override
    public SelectionProbability of(Target target) {
        List<Step> steps = IntStream.range(0, event.chosen().length)
                .mapToObj(k -> step(k, target))
                .toList();
        Optional<DirectProbability.Terms> last = stop().map(law -> law.terms(target));
        return DirectProbability.of(
                (sum, x) -> {
                    steps.forEach(step -> add(sum, step, x, step.slopes()));
                    last.ifPresent(terms -> terms.addTo(sum, x));
                },
                0);
    }

    @Override
    public SecondOrder expand(List<Target> targets) {
        SecondOrder sum = stop().map(law -> law.expand(targets)).orElseGet(() -> SecondOrder.flat(targets.size()));
        for (SecondOrder part : work.quiet().map(event.chosen().length, k -> expand(k, targets))) {
            Vectors.add(sum.gradient(), 1, part.gradient());
            Sums.addAll(sum.bend(), part.bend());
        }
        return sum;
    }

    /** The slope for one target is exact wherever another has moved the scores, so one central difference gives the bend. */
    private SecondOrder expand(int k, List<Target> targets) {
        List<Step> steps = targets.stream().map(target -> step(k, target)).toList();
        SecondOrder part = SecondOrder.flat(steps.size());
        for (int a = 0; a < steps.size(); a++) {
            Step moved = steps.get(a);
            double fastest = Arrays.stream(moved.slopes()).map(Math::abs).max().orElseThrow();
            part.gradient()[a] = slope(moved, 0, moved);
            for (int b = 0; b <= a && fastest > 0; b++) {
                double x = DIFFERENCE / fastest;
                part.bend()[a][b] = (slope(moved, -x, steps.get(b)) - slope(moved, x, steps.get(b))) / (2 * x);
            }
        }
        Vectors.mirror(part.bend());
        return part;
    }

    private double slope(Step moved, double x, Step along) {
        DirectProbability.Sum sum = new DirectProbability.Sum();
        add(sum, moved, x, along.slopes());
        return sum.slope;
    }

    private void add(DirectProbability.Sum sum, Step step, double x, double[] slopes) {
        work.check();
        double[] scores = step.values().clone();
        Vectors.add(scores, x, step.slopes());
        StepIntegral.add(
                sum, new StepIntegrand(scores, slopes, threshold / scale, noise, barrier), barrier.isPresent());
    }

    private Optional<ScreeningLaw> stop() {
        return event.steps().stream()
                .skip(event.chosen().length)
                .findFirst()
                .map(scores -> new ScreeningLaw(
                        new Event.ScreeningEvent(new int[0], new int[0], scores), noise, threshold, scale));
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
