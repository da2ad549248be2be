package org.selinf.engine.internal.plots;

import static org.selinf.engine.internal.plots.Canvas.MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.plots.Shape.Anchor;
import org.selinf.engine.internal.plots.Shape.Point;
import org.selinf.engine.internal.wording.CoverageWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;

/** The empirical distribution functions of the simulated pivots, which follow the diagonal when a method is valid. */
public final class PivotPlot {
    private static final int WIDTH = 780;
    private static final int SIDE = 400;
    private static final double LEFT = MARGIN + 38;
    private static final double KEYS = LEFT + SIDE + 30;
    private static final double NAIVE_DASH = 6;
    private static final double DIAGONAL_DASH = 2;

    private final Canvas canvas;
    private final double top;

    private PivotPlot(Canvas canvas) {
        this.canvas = canvas;
        canvas.label(
                MARGIN, canvas.reserve(42) + 24, "Share of pivots at or below the value", TextStyle.BODY, Anchor.START);
        top = canvas.reserve(SIDE);
    }

    public static Scene draw(CoverageResult result) {
        Canvas canvas = new Canvas(WIDTH, CoverageWording.title(result), CoverageWording.outcome(result));
        if (result.selective().intervals() == 0) {
            return canvas.finish();
        }
        PivotPlot plot = new PivotPlot(canvas);
        plot.frame();
        plot.method(result, Method.NAIVE, NAIVE_DASH, 84);
        plot.method(result, Method.SELECTIVE, 0, 10);
        plot.key(158, Ink.TEXT, 1, DIAGONAL_DASH, "The diagonal", List.of("A valid method stays close to it."));
        canvas.paragraph(CoverageWording.PIVOTS, TextStyle.NOTE);
        canvas.paragraph(CoverageWording.design(result), TextStyle.NOTE);
        return canvas.finish();
    }

    private Point at(double pivot, double share) {
        return new Point(LEFT + SIDE * pivot, top + SIDE * (1 - share));
    }

    private void frame() {
        double below = canvas.reserve(22) + 14;
        for (int i = 0; i <= 5; i++) {
            double tick = i / 5.0;
            Ink ink = i == 0 ? Ink.MUTED : Ink.GRID;
            canvas.path(List.of(at(tick, 0), at(tick, 1)), ink, 1, 0);
            canvas.path(List.of(at(0, tick), at(1, tick)), ink, 1, 0);
            canvas.label(at(tick, 0).x(), below, Figures.brief(tick, 1), TextStyle.NOTE, Anchor.MIDDLE);
            canvas.label(LEFT - 6, at(0, tick).y(), Figures.percent(tick, 0), TextStyle.NOTE, Anchor.END);
        }
        canvas.path(List.of(at(0, 0), at(1, 1)), Ink.TEXT, 1, DIAGONAL_DASH);
        canvas.label(
                LEFT + SIDE / 2.0, canvas.reserve(32) + 11, "Pivot at the true effect", TextStyle.BODY, Anchor.MIDDLE);
    }

    private void method(CoverageResult result, Method method, double dash, double keyOffset) {
        Coverage figures = method.of(result);
        if (!figures.pivots().isEmpty()) {
            canvas.path(steps(figures.pivots()), Ink.of(method), 2.2, dash);
        }
        key(
                keyOffset,
                Ink.of(method),
                2.2,
                dash,
                method.legend(),
                List.of(
                        Figures.percent(figures.coverage(), 1) + " of intervals held the truth.",
                        "Mean length: " + Figures.fixed(figures.meanLengthInStdErrors(), 1) + " standard errors."));
    }

    /** At most one step per pixel of height, however many pivots there are. */
    private List<Point> steps(List<Double> ascending) {
        int count = ascending.size();
        int steps = Math.min(count, SIDE);
        List<Point> points = new ArrayList<>(List.of(at(0, 0)));
        for (int i = 0; i < steps; i++) {
            double pivot = ascending.get((int) ((i + 0.5) * count / steps));
            points.add(at(pivot, (double) i / steps));
            points.add(at(pivot, (i + 1.0) / steps));
        }
        points.add(at(1, 1));
        return points;
    }

    private void key(double offset, Ink ink, double thickness, double dash, String heading, List<String> lines) {
        double y = top + offset;
        canvas.path(List.of(new Point(KEYS, y), new Point(KEYS + 30, y)), ink, thickness, dash);
        canvas.label(KEYS + 38, y, heading, TextStyle.STRONG, Anchor.START);
        for (String line : lines) {
            y += 19;
            canvas.label(KEYS + 38, y, line, TextStyle.BODY, Anchor.START);
        }
    }
}
