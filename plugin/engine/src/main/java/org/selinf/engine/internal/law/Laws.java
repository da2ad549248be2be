package org.selinf.engine.internal.law;

import java.util.Optional;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;

/** Chooses the approximation of log h for an event. */
public final class Laws {
    private Laws() {}

    /** Work that the targets share is done once, here. */
    public static EventLaw of(Model model, Approximation approximation, Work work) {
        SelectionSummary summary = model.summary();
        Tuning tuning = summary.tuning();
        double scale = tuning.randomizerScale();
        Noise noise = Noise.of(summary.options().randomizer());
        Barrier barrier = new Barrier(Families.of(summary.data().family()).scale(tuning.sigma()) / scale);
        double threshold = tuning.threshold().orElse(0) * tuning.scoreNoise();
        boolean refined = approximation == Approximation.REFINED;
        if (model.event() instanceof Event.LassoEvent lasso) {
            return new LassoLaw(
                    lasso,
                    noise,
                    scale,
                    refined ? new ExpectationPropagation(work) : new BarrierSolver(barrier, work),
                    work);
        }
        if (model.event() instanceof Event.MatchedEvent matched) {
            return refined
                    ? new MatchedLaw(matched, scale, new ExpectationPropagation(work), true, work)
                    : new MatchedLaw(matched, scale, new BarrierSolver(new Barrier(1), work), false, work);
        }
        if (model.event() instanceof Event.StepwiseEvent stepwise) {
            return new StepwiseLaw(
                    stepwise, noise, threshold, scale, refined ? Optional.empty() : Optional.of(barrier), work);
        }
        return new ScreeningLaw((Event.ScreeningEvent) model.event(), noise, threshold, scale);
    }
}
