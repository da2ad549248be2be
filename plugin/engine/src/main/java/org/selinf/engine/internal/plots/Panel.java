package org.selinf.engine.internal.plots;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.plots.Shape.Point;

/** A square frame with two axes, to draw in by value. */
final class Panel {
    static final int SIDE = 250;

    /** From the top of the heading to the bottom of the lower axis's title. */
    static final int HEIGHT = SIDE + 96;

    /** With the labels on the left, and a gap on the right. */
    static final int WIDTH = SIDE + 80;

    private static final int INSET = 56;
    private static final int HEAD = 50;

    /** What an axis shows, and the values that it must hold. */
    record Range(String title, double low, double high) {
        static Range of(String title, DoubleStream values) {
            DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
            return range.getCount() == 0 ? new Range(title, 0, 1) : new Range(title, range.getMin(), range.getMax());
        }

        Range titled(String other) {
            return new Range(other, low, high);
        }
    }

    /** Where a panel goes. */
    record Slot(Canvas canvas, double left, double top) {}

    private final Canvas canvas;
    private final Axis across;
    private final Axis upright;

    Panel(Slot slot, String heading, Range x, Range y) {
        canvas = slot.canvas();
        double left = slot.left() + INSET;
        double top = slot.top() + HEAD;
        double bottom = top + SIDE;
        across = Axis.around(x.low(), x.high(), left, left + SIDE);
        upright = Axis.around(y.low(), y.high(), bottom, top);
        canvas.label(slot.left(), slot.top() + 14, heading, TextStyle.STRONG, Anchor.START);
        canvas.name(slot.left(), slot.top() + 35, y.title(), TextStyle.BODY, INSET + SIDE);
        for (Axis.Tick tick : across.ticks()) {
            canvas.line(tick.x(), top, tick.x(), bottom + 4, Ink.GRID, 1);
            canvas.label(tick.x(), bottom + 14, tick.label(), TextStyle.NOTE, Anchor.MIDDLE);
        }
        for (Axis.Tick tick : upright.ticks()) {
            canvas.line(left - 4, tick.x(), left + SIDE, tick.x(), Ink.GRID, 1);
            canvas.label(left - 7, tick.x(), tick.label(), TextStyle.NOTE, Anchor.END);
        }
        canvas.path(
                List.of(new Point(left, top), new Point(left, bottom), new Point(left + SIDE, bottom)),
                Ink.MUTED,
                1,
                0);
        canvas.label(left + SIDE / 2.0, bottom + 33, x.title(), TextStyle.BODY, Anchor.MIDDLE);
    }

    Point at(double x, double y) {
        return new Point(across.x(x), upright.x(y));
    }

    /** One of {@code count} points, which are drawn the smaller the more there are. */
    void dot(double x, double y, int count) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            canvas.disc(at(x, y), count > 500 ? 1.8 : count > 100 ? 2.4 : 3.2, Ink.CLOUD);
        }
    }

    /** The line y = x, as far as both axes hold it. */
    void diagonal() {
        double low = Math.max(across.low(), upright.low());
        double high = Math.min(across.high(), upright.high());
        canvas.path(List.of(at(low, low), at(high, high)), Ink.TEXT, 1, 0);
    }

    void level(double y, double dash) {
        canvas.path(List.of(at(across.low(), y), at(across.high(), y)), Ink.TEXT, 1, dash);
    }
}
