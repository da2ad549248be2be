package org.selinf.engine.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.selinf.engine.report.RowChart.Column;
import org.selinf.engine.report.RowChart.Span;
import org.selinf.engine.report.Shape.Anchor;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;

/** The selective interval of each variable above its naive one. */
record ForestPlot(InferenceResult result) implements RowChart.Design {
    private static final double ARROW = 8;

    static Scene draw(InferenceResult result) {
        return RowChart.draw(result, new ForestPlot(result));
    }

    @Override
    public String title() {
        return "Effects on " + Wording.target(result.selection());
    }

    @Override
    public String lead() {
        return Wording.findings(result);
    }

    @Override
    public double reference() {
        return result.options().nullValue();
    }

    @Override
    public DoubleStream drawn(Estimate estimate) {
        return DoubleStream.of(estimate.lower(), estimate.value(), estimate.upper());
    }

    @Override
    public List<Column> columns() {
        double level = result.options().level();
        return List.of(
                Column.figures("Estimate", Type.BODY, r -> Figures.value(r.selective())),
                Column.figures(Figures.level(level) + " interval", Type.BODY, r -> Figures.interval(r.selective())),
                Column.figures(
                        "p-value", Type.BODY, r -> Figures.pValue(r.selective().pValue(), level)),
                Column.figures(
                        "Naive p", Type.QUIET, r -> Figures.pValue(r.naive().pValue(), level)),
                new Column("Verdict", Anchor.START, r -> r.verdict().label(), ForestPlot::verdictType));
    }

    private static Type verdictType(Row row) {
        return switch (row.verdict()) {
            case SUPPORTED -> Type.SELECTIVE;
            case LOST -> Type.STRONG;
            case INCONCLUSIVE, NO_ESTIMATE -> Type.QUIET;
        };
    }

    @Override
    public boolean highlights(Row row) {
        return row.verdict() == Verdict.LOST;
    }

    @Override
    public void mark(Canvas canvas, Axis axis, double y, Span selective, Span naive) {
        interval(canvas, axis, y + 5.5, naive, Method.NAIVE);
        interval(canvas, axis, y - 5.5, selective, Method.SELECTIVE);
    }

    /** An end beyond the axis becomes an arrowhead. */
    private static void interval(Canvas canvas, Axis axis, double y, Span span, Method method) {
        if (span.lower() <= span.upper()) {
            double from = axis.x(span.lower());
            double to = axis.x(span.upper());
            if (span.lower() < axis.low()) {
                canvas.arrowhead(from, y, -ARROW, method.ink());
                from += ARROW / 2;
            }
            if (span.upper() > axis.high()) {
                canvas.arrowhead(to, y, ARROW, method.ink());
                to -= ARROW / 2;
            }
            canvas.line(from, y, to, y, method.ink(), method.thickness());
        }
        if (axis.holds(span.value())) {
            canvas.marker(axis.x(span.value()), y, method);
        }
    }

    @Override
    public void key(Canvas canvas, double x, double y, Method method) {
        canvas.line(x - 16, y, x + 16, y, method.ink(), method.thickness());
        canvas.marker(x, y, method);
    }

    @Override
    public String note() {
        String line = reference() == 0 ? "no effect" : "the null value, " + Figures.given(reference());
        return "A mark is the estimate, and its bar the "
                + Figures.level(result.options().level()) + " interval of plausible values. The black line is " + line
                + ". " + Wording.test(result.options());
    }
}
