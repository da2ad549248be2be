package org.selinf.engine.internal.law;

/**
 * An approximation of log h at x, with the Gaussian and the terms it rests on.
 *
 * @param terms one for each site
 */
record Solution(double x, double logValue, double slope, double[] centre, Spread spread, GaussianTerm[] terms) {
    /** The same Gaussian, for an integrand in which some terms have moved into or out of the base. */
    Solution withTerms(GaussianTerm[] others) {
        return new Solution(x, logValue, slope, centre, spread, others);
    }
}
