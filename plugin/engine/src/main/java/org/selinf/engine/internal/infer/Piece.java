package org.selinf.engine.internal.infer;

import org.selinf.engine.internal.law.SelectionProbability;

/** A cubic through two points of log h with their slopes, as a function of the distance u from x = 0. */
record Piece(double from, double to, double c0, double c1, double c2, double c3) {
    /** The cubic that starts at {@code level} and rises as log h does. */
    static Piece between(SelectionProbability inner, SelectionProbability outer, int side, double level) {
        return of(inner, outer, side, level, (outer.logValue() - inner.logValue()) / (side * (outer.x() - inner.x())));
    }

    /** The parabola that starts at {@code level} and has the two slopes. */
    static Piece fromSlopes(SelectionProbability inner, SelectionProbability outer, int side, double level) {
        return of(inner, outer, side, level, 0.5 * side * (inner.slope() + outer.slope()));
    }

    private static Piece of(
            SelectionProbability inner, SelectionProbability outer, int side, double level, double chord) {
        double from = side * inner.x();
        double width = side * outer.x() - from;
        double first = side * inner.slope();
        double last = side * outer.slope();
        return new Piece(
                from,
                side * outer.x(),
                level,
                first,
                (3 * chord - 2 * first - last) / width,
                (first + last - 2 * chord) / (width * width));
    }

    double value(double u) {
        double d = u - from;
        return c0 + d * (c1 + d * (c2 + d * c3));
    }

    double slope(double u) {
        double d = u - from;
        return c1 + d * (2 * c2 + 3 * d * c3);
    }

    /** The largest size of the second derivative. */
    double bend() {
        return Math.max(Math.abs(2 * c2), Math.abs(2 * c2 + 6 * c3 * (to - from)));
    }
}
