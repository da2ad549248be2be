package org.selinf.engine.result;

/**
 * The pivot and the likelihood at one value b of a coefficient.
 *
 * @param pivot the chance, given the selection, of an estimate above the observed one if b is true; it rises with b
 * @param logLikelihood the selective log-likelihood less its maximum
 */
public record CurvePoint(
        double value, double pivot, double naivePivot, double logLikelihood, double naiveLogLikelihood) {}
