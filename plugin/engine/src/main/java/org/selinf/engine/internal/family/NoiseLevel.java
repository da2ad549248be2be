package org.selinf.engine.internal.family;

import java.util.OptionalLong;
import java.util.function.Supplier;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.SigmaMethod;

/**
 * The noise s in one score, fixed before ω is drawn.
 *
 * @param degreesOfFreedom behind an estimated σ; empty where nothing was estimated from residuals
 * @param fit the one whose residuals stand for that noise
 */
public record NoiseLevel(double value, SigmaMethod method, OptionalLong degreesOfFreedom, Supplier<Fit> fit) {
    /** The root of the model's variance with no effects. */
    static NoiseLevel ofModel(Loss loss, SigmaMethod method, Work work) {
        return new NoiseLevel(Math.sqrt(loss.meanWeight()), method, OptionalLong.empty(), () -> fixedFit(loss, work));
    }

    static Fit fixedFit(Loss loss, Work work) {
        return Refit.of(loss, Vectors.range(loss.data().design().fixed()), loss.interceptOnly(), work)
                .fit();
    }
}
