package org.selinf.engine.internal.data;

/**
 * A column of the design, which holds (x − mean)/length. The intercept is the first, and holds 1/√n.
 *
 * @param column the table column it comes from
 * @param length the Euclidean length of the centred values
 */
public record Predictor(String name, String column, double mean, double length) {}
