package org.selinf.engine.internal.plots;

import java.util.List;

/**
 * A finished picture, from which both the SVG and the PNG are drawn.
 *
 * @param description what a screen reader says in its place
 * @param shapes from back to front
 */
public record Scene(int width, int height, String description, List<Shape> shapes) {}
