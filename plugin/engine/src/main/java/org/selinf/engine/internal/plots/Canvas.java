package org.selinf.engine.internal.plots;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.plots.Shape.Point;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.TextWidth;

/** Builds a {@link Scene} from the top down. */
final class Canvas {
    static final int MARGIN = 20;

    private final List<Shape> shapes = new ArrayList<>();
    private final int width;
    private final String description;
    private double bottom = MARGIN - 6;

    /** Starts with a title, and a sentence or two that say what the picture shows. */
    Canvas(int width, String title, String lead) {
        this.width = width;
        this.description = title + ". " + lead;
        paragraph(title, TextStyle.TITLE);
        paragraph(lead, TextStyle.LEAD);
    }

    /** Goes on below a finished picture. */
    Canvas(Scene above, String addedDescription) {
        width = above.width();
        description = above.description() + " " + addedDescription;
        shapes.addAll(above.shapes());
        bottom = above.height() - (MARGIN - 6);
    }

    /** Takes a band of this height below everything so far, and returns its top. */
    double reserve(double height) {
        bottom += height;
        return bottom - height;
    }

    void paragraph(String text, TextStyle type) {
        reserve(block(MARGIN, bottom, width - 2 * MARGIN, text, type));
    }

    /** Wraps text into a column, and returns the height that it took. */
    double block(double left, double top, double room, String text, TextStyle type) {
        List<String> lines = type.wrap(text, room);
        for (int i = 0; i < lines.size(); i++) {
            label(left, top + (i + 0.5) * type.lineHeight(), lines.get(i), type, Anchor.START);
        }
        return lines.size() * type.lineHeight();
    }

    /** Text that is centred on y. */
    void label(double x, double y, String text, TextStyle type, Anchor anchor) {
        shapes.add(new Shape.Label(baseline(x, y, type), text, text, type, anchor));
    }

    /** A user's text, shortened to fit. */
    void name(double x, double y, String text, TextStyle type, double room) {
        String full = SafeText.printable(text);
        String shown = TextWidth.EMS.shorten(full, room / type.em());
        shapes.add(new Shape.Label(baseline(x, y, type), shown, full, type, Anchor.START));
    }

    private static Point baseline(double x, double y, TextStyle type) {
        return new Point(x, y + 0.35 * type.size());
    }

    void line(double x1, double y1, double x2, double y2, Ink ink, double thickness) {
        path(List.of(new Point(x1, y1), new Point(x2, y2)), ink, thickness, 0);
    }

    void path(List<Point> points, Ink ink, double thickness, double dash) {
        shapes.add(new Shape.Line(points, ink, thickness, dash));
    }

    /** A stripe from margin to margin. */
    void band(double top, double height, Ink ink) {
        box(MARGIN - 6, top, width - 2 * (MARGIN - 6), height, ink);
    }

    void box(double left, double top, double across, double height, Ink ink) {
        polygon(
                ink,
                new Point(left, top),
                new Point(left + across, top),
                new Point(left + across, top + height),
                new Point(left, top + height));
    }

    void disc(Point centre, double radius, Ink ink) {
        shapes.add(new Shape.Disc(centre, radius, ink));
    }

    /** An arrowhead with its tip at (x, y), pointing right for a positive length and left for a negative one. */
    void arrowhead(double x, double y, double length, Ink ink) {
        polygon(ink, new Point(x, y), new Point(x - length, y - length / 2), new Point(x - length, y + length / 2));
    }

    /** A filled disc for the selective method and a hollow diamond for the naive one, so colour is never the only cue. */
    void marker(double x, double y, Method method) {
        if (method == Method.SELECTIVE) {
            shapes.add(new Shape.Disc(new Point(x, y), 4.5, Ink.of(method)));
        } else {
            diamond(x, y, 5.5, Ink.of(method));
            diamond(x, y, 3.3, Ink.PAPER);
        }
    }

    private void diamond(double x, double y, double radius, Ink ink) {
        polygon(
                ink,
                new Point(x - radius, y),
                new Point(x, y - radius),
                new Point(x + radius, y),
                new Point(x, y + radius));
    }

    private void polygon(Ink ink, Point... corners) {
        shapes.add(new Shape.Polygon(List.of(corners), ink));
    }

    Scene finish() {
        return new Scene(width, (int) Math.ceil(bottom + MARGIN - 6), description, List.copyOf(shapes));
    }
}
