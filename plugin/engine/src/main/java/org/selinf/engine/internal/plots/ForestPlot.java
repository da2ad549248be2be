package org.selinf.engine.internal.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.selinf.engine.internal.plots.RowChart.Span;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.Verdict;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;

/** The selective interval of each variable above its naive one. */
public record ForestPlot(InferenceResult result) implements RowChart.Kind {
    private static final double ARROW = 8;

    public static Scene draw(InferenceResult result) {
        return RowChart.draw(result, new ForestPlot(result));
    }

    @Override
    public String title() {
        return "Effects on " + ResponseWording.target(result.selection());
    }

    @Override
    public String lead() {
        return EffectWording.findings(result);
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
    public List<TextColumn> columns() {
        double level = result.options().level();
        List<TextColumn> columns = new ArrayList<>();
        columns.add(TextColumn.figures("Estimate", TextStyle.BODY, r -> Figures.value(r.selective()))
                .perUnit());
        columns.add(TextColumn.figures(
                        Figures.level(level) + " interval", TextStyle.BODY, r -> Figures.interval(r.selective()))
                .perUnit());
        ResponseWording.ratio(result.selection())
                .ifPresent(name -> columns.add(
                        TextColumn.figures(SafeText.capitalised(name), TextStyle.BODY, r -> r.ratioText(r.selective()))
                                .perUnit()));
        columns.add(TextColumn.figures(
                        "p-value",
                        TextStyle.BODY,
                        r -> Figures.pValue(r.selective().pValue(), level))
                .forGroups(r -> Figures.pValue(r.variable().columnPValue(), level)));
        columns.add(TextColumn.figures(
                "Naive p", TextStyle.QUIET, r -> Figures.pValue(r.naive().pValue(), level)));
        columns.add(TextColumn.words(
                        "Verdict", ForestPlot::verdictType, r -> r.verdict().label())
                .forGroups(r -> "whole column"));
        return columns;
    }

    private static TextStyle verdictType(Effect row) {
        return switch (row.verdict()) {
            case SUPPORTED -> TextStyle.SELECTIVE;
            case LOST -> TextStyle.STRONG;
            case INCONCLUSIVE, NO_ESTIMATE -> TextStyle.QUIET;
        };
    }

    @Override
    public boolean highlights(Effect row) {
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
                canvas.arrowhead(from, y, -ARROW, Ink.of(method));
                from += ARROW / 2;
            }
            if (span.upper() > axis.high()) {
                canvas.arrowhead(to, y, ARROW, Ink.of(method));
                to -= ARROW / 2;
            }
            canvas.line(from, y, to, y, Ink.of(method), thickness(method));
        }
        if (axis.holds(span.value())) {
            canvas.marker(axis.x(span.value()), y, method);
        }
    }

    private static double thickness(Method method) {
        return method == Method.SELECTIVE ? 2.5 : 1.5;
    }

    @Override
    public void key(Canvas canvas, double x, double y, Method method) {
        canvas.line(x - 16, y, x + 16, y, Ink.of(method), thickness(method));
        canvas.marker(x, y, method);
    }

    @Override
    public String note() {
        String line = reference() == 0 ? "no effect" : "the null value, " + Figures.given(reference());
        return "A mark is the estimate, and its bar the "
                + Figures.level(result.options().level()) + " interval of plausible values. The black line is " + line
                + ". " + EffectWording.test(result.options())
                + EffectWording.columnTest(result).map(test -> " " + test).orElse("");
    }
}
