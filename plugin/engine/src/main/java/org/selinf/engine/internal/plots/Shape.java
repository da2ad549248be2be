package org.selinf.engine.internal.plots;

import java.util.List;

/** What a {@link Scene} is made of, in pixels from its top left corner. */
public sealed interface Shape {
    record Point(double x, double y) {}

    enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of a label's width that lies left of its point. */
        double share() {
            return ordinal() / 2.0;
        }
    }

    /** An open path; {@code dash} is the length of a dash, or 0 for a solid line. */
    record Line(List<Point> points, Ink ink, double width, double dash) implements Shape {}

    record Polygon(List<Point> points, Ink ink) implements Shape {}

    record Disc(Point centre, double radius, Ink ink) implements Shape {}

    /** One line of text, set on its baseline; {@code full} is what {@code text} was shortened from, if it was. */
    record Label(Point at, String text, String full, TextStyle type, Anchor anchor) implements Shape {}
}
