package org.selinf.engine.result;

/**
 * How often a predictor is chosen under other draws of the noise. It describes the selection, and is no test.
 *
 * @param name a predictor, or a whole text column, which counts as chosen when any of its levels is
 * @param share of the draws, from 0 to 1
 * @param selected whether the selection itself chose it
 */
public record SelectionFrequency(String name, double share, boolean selected) {}
