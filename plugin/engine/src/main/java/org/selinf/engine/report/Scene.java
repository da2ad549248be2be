package org.selinf.engine.report;

import java.util.List;

/**
 * A finished picture, from which both the SVG and the PNG are drawn.
 *
 * @param description what a screen reader says in its place
 * @param shapes from back to front
 */
record Scene(int width, int height, String description, List<Shape> shapes) {}
