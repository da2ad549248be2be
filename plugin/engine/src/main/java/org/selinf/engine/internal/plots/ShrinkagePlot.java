package org.selinf.engine.internal.plots;

import java.util.List;
import java.util.stream.DoubleStream;
import org.selinf.engine.internal.plots.RowChart.Span;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.EffectWording;
import org.selinf.engine.internal.wording.Figures;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;

/** An arrow from each naive estimate to the selective MLE. */
public record ShrinkagePlot(InferenceResult result) implements RowChart.Kind {
    private static final double ARROW = 7;
    private static final double MARKER = 5;

    public static Scene draw(InferenceResult result) {
        return RowChart.draw(result, new ShrinkagePlot(result));
    }

    @Override
    public String title() {
        return "Corrected effects on " + ResponseWording.target(result.selection());
    }

    @Override
    public String lead() {
        return EffectWording.shrinkage(result);
    }

    @Override
    public double reference() {
        return 0;
    }

    @Override
    public DoubleStream drawn(Estimate estimate) {
        return DoubleStream.of(estimate.value());
    }

    @Override
    public List<TextColumn> columns() {
        return List.of(
                TextColumn.figures("Naive", TextStyle.QUIET, r -> Figures.value(r.naive()))
                        .perUnit(),
                TextColumn.figures("Selective", TextStyle.BODY, r -> Figures.value(r.selective()))
                        .perUnit(),
                TextColumn.words(
                        "Change", r -> highlights(r) ? TextStyle.STRONG : TextStyle.BODY, EffectWording::change));
    }

    @Override
    public boolean highlights(Effect row) {
        return row.losesHalf();
    }

    @Override
    public void mark(Canvas canvas, Axis axis, double y, Span selective, Span naive) {
        double from = axis.x(naive.value());
        double to = axis.x(selective.value());
        if (Math.abs(to - from) >= 2 * MARKER) {
            canvas.line(from, y, to, y, Ink.MUTED, 1.2);
        }
        if (Math.abs(to - from) > 2 * MARKER + ARROW && axis.holds(selective.value())) {
            double direction = Math.signum(to - from);
            canvas.arrowhead(to - direction * MARKER, y, direction * ARROW, Ink.MUTED);
        }
        // Marks that would hide each other are set slightly apart.
        double apart = Math.abs(to - from) < 2 * MARKER ? MARKER : 0;
        point(canvas, axis, y + apart, naive.value(), Method.NAIVE);
        point(canvas, axis, y - apart, selective.value(), Method.SELECTIVE);
    }

    private static void point(Canvas canvas, Axis axis, double y, double value, Method method) {
        if (axis.holds(value)) {
            canvas.marker(axis.x(value), y, method);
        } else if (!Double.isNaN(value)) {
            canvas.arrowhead(axis.x(value), y, value > axis.high() ? ARROW : -ARROW, Ink.of(method));
        }
    }

    @Override
    public void key(Canvas canvas, double x, double y, Method method) {
        canvas.marker(x + 10, y, method);
    }

    @Override
    public String note() {
        return "A variable is more likely to be selected when chance inflates its effect, so naive estimates tend to be"
                + " too large. The adjustment can also raise an estimate, when predictors are correlated. The black line is no effect.";
    }
}
