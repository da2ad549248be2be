package org.selinf.engine.internal.law;

import java.util.Optional;
import java.util.function.Function;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;

/** Chooses the approximation of log h for an event. */
public final class Laws {
    private Laws() {}

    /** Gives each target's log h at x = 0. Work that the targets share is done once, here. The result is thread-safe. */
    public static Function<Target, SelectionProbability> of(Model model, Approximation approximation, Work work) {
        SelectionSummary summary = model.summary();
        Tuning tuning = summary.tuning();
        double scale = tuning.randomizerScale();
        Noise noise = Noise.of(summary.options().randomizer());
        Barrier barrier = new Barrier((summary.data().family() == Family.GAUSSIAN ? tuning.sigma() : 1) / scale);
        boolean refined = approximation == Approximation.REFINED;
        if (model.event() instanceof Event.LassoEvent lasso) {
            Solver solver = refined ? new ExpectationPropagation(work) : new BarrierSolver(barrier, work);
            return new LassoLaw(lasso, noise, tuning.lambda().orElseThrow(), scale, solver, work)::of;
        }
        if (model.event() instanceof Event.StepwiseEvent stepwise) {
            return new StepwiseLaw(stepwise, noise, scale, refined ? Optional.empty() : Optional.of(barrier), work)::of;
        }
        return new ScreeningLaw(
                        (Event.ScreeningEvent) model.event(),
                        noise,
                        tuning.threshold().orElseThrow() * tuning.sigma(),
                        scale)::of;
    }
}
