package org.selinf.engine.result;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The values a selection ran with, automatic ones resolved. Each is empty where the selector does not use it.
 *
 * @param sigma the noise s in one score: σ for a Gaussian response, √(ȳ(1 − ȳ)) for a two-class one
 * @param randomizerScale the scale parameter τ of the noise ω
 * @param selectionShare the share of the information that went to selection, s²/(s² + Var ω)
 */
public record Tuning(
        double sigma,
        SigmaMethod sigmaMethod,
        double randomizerScale,
        double selectionShare,
        OptionalDouble lambda,
        OptionalDouble ridge,
        OptionalInt steps,
        OptionalDouble threshold) {}
