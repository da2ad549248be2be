package org.selinf.engine.internal.plots;

import java.util.List;
import org.selinf.engine.internal.plots.Shape.Point;
import org.selinf.engine.internal.wording.SafeText;

/** Writes a {@link Scene} as SVG that can stand alone or inside an HTML page: no ids, styles, links or scripts. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String write(Scene scene) {
        Svg svg = new Svg();
        svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
        svg.set("width", scene.width()).set("height", scene.height());
        svg.set("viewBox", "0 0 " + scene.width() + " " + scene.height());
        svg.set("role", "img").set("aria-label", scene.description());
        svg.set("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif")
                .out
                .append(">\n");
        svg.open("rect")
                .set("width", scene.width())
                .set("height", scene.height())
                .fill(Ink.PAPER);
        for (Shape shape : scene.shapes()) {
            svg.add(shape);
        }
        return svg.out.append("</svg>\n").toString();
    }

    private void add(Shape shape) {
        if (shape instanceof Shape.Line line) {
            open("polyline").points(line.points()).set("stroke", line.ink().css());
            set("stroke-width", line.width()).set("stroke-linejoin", "round");
            if (line.dash() > 0) {
                set("stroke-dasharray", line.dash());
            }
            set("fill", "none").out.append("/>\n");
        } else if (shape instanceof Shape.Polygon polygon) {
            open("polygon").points(polygon.points()).fill(polygon.ink());
        } else if (shape instanceof Shape.Disc disc) {
            open("circle").set("cx", disc.centre().x()).set("cy", disc.centre().y());
            set("r", disc.radius()).fill(disc.ink());
        } else {
            text((Shape.Label) shape);
        }
    }

    private void text(Shape.Label label) {
        TextStyle type = label.type();
        open("text").set("x", label.at().x()).set("y", label.at().y());
        set("font-size", type.size()).set("fill", type.ink().css());
        if (type.bold()) {
            set("font-weight", "bold");
        }
        if (label.anchor() != Shape.Anchor.START) {
            set("text-anchor", SafeText.of(label.anchor()));
        }
        out.append('>').append(SafeText.escaped(label.text()));
        if (!label.full().equals(label.text())) {
            out.append("<title>").append(SafeText.escaped(label.full())).append("</title>");
        }
        out.append("</text>\n");
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, String value) {
        out.append(' ')
                .append(attribute)
                .append("=\"")
                .append(SafeText.escaped(value))
                .append('"');
        return this;
    }

    private Svg set(String attribute, double pixels) {
        return set(attribute, round(pixels));
    }

    private Svg points(List<Point> points) {
        StringBuilder list = new StringBuilder();
        for (Point point : points) {
            list.append(list.isEmpty() ? "" : " ")
                    .append(round(point.x()))
                    .append(',')
                    .append(round(point.y()));
        }
        return set("points", list.toString());
    }

    private void fill(Ink ink) {
        if (ink.opacity() < 1) {
            set("fill-opacity", Double.toString(ink.opacity()));
        }
        set("fill", ink.css()).out.append("/>\n");
    }

    private static String round(double pixels) {
        long tenths = Math.round(10 * pixels);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
