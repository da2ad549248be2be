package org.selinf.engine.result;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.NoiseShape;

/**
 * The values a selection ran with, automatic ones resolved. Each is empty where the selector does not use it.
 *
 * @param sigma the model's noise in one score: σ for a Gaussian response, √(ȳ(1 − ȳ)) for a two-class one, √ȳ for
 *     counts, and √(events/rows) for survival times
 * @param randomizerScale the scale parameter τ of the noise ω
 * @param selectionShare the share of the information that went to selection, s²/(s² + Var ω)
 * @param steps those that stepwise took, which under a stop rule may be none
 * @param threshold of screening or of a stop rule, in units of s
 * @param scoreNoise the s that sets λ, τ and the threshold: {@code sigma}, widened where a sandwich or clusters call for it
 */
public record Tuning(
        double sigma,
        SigmaMethod sigmaMethod,
        double randomizerScale,
        double selectionShare,
        OptionalDouble lambda,
        OptionalDouble ridge,
        OptionalInt steps,
        OptionalDouble threshold,
        double scoreNoise,
        Conventions conventions) {

    /** With the conventions of defaults 1 and the model's covariance. */
    public Tuning(
            double sigma,
            SigmaMethod sigmaMethod,
            double randomizerScale,
            double selectionShare,
            OptionalDouble lambda,
            OptionalDouble ridge,
            OptionalInt steps,
            OptionalDouble threshold) {
        this(
                sigma,
                sigmaMethod,
                randomizerScale,
                selectionShare,
                lambda,
                ridge,
                steps,
                threshold,
                sigma,
                new Conventions(
                        Defaults.ONE, NoiseShape.INDEPENDENT, Factors.LEVELS, Covariance.MODEL, OptionalLong.empty()));
    }
}
