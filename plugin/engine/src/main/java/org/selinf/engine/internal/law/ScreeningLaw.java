package org.selinf.engine.internal.law;

import java.util.List;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Scores;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;

/**
 * Screening decides each column by its own ω, so h is an exact product: P(s·(z + ω) &gt; c) for each column chosen with the
 * sign s, and P(|z + ω| &lt; c) for each other, where z is its score and c the threshold.
 */
final class ScreeningLaw implements EventLaw {
    private final Scores scores;
    private final Noise noise;
    private final double threshold;
    private final double scale;
    private final int[] eligible;
    private final int[] signs;

    ScreeningLaw(Event.ScreeningEvent event, Noise noise, double threshold, double scale) {
        this.noise = noise;
        this.threshold = threshold / scale;
        this.scale = scale;
        scores = event.scores();
        eligible = scores.eligible();
        signs = new int[scores.values().length];
        for (int m = 0; m < event.chosen().length; m++) {
            signs[event.chosen()[m]] = event.signs()[m];
        }
    }

    private double[] slopes(Target target) {
        return Vectors.scaled(1 / scale, scores.slopes(target.direction()));
    }

    /** The log of one column's factor once its score has moved, with minus its second derivative as the curvature. */
    private void factor(int column, double move, LogDerivatives out) {
        double score = scores.values()[column] / scale + move;
        if (signs[column] == 0) {
            noise.cube(score, 0, threshold, out);
        } else {
            noise.tail(threshold - signs[column] * score, 0, out);
            out.set(out.value, -signs[column] * out.slope, Math.max(0, out.slope * out.slope - out.curvature));
        }
    }

    DirectProbability.Terms terms(Target target) {
        double[] slopes = slopes(target);
        return (sum, x) -> {
            LogDerivatives point = new LogDerivatives();
            for (int j : eligible) {
                factor(j, slopes[j] * x, point);
                sum.value += point.value;
                sum.slope += point.slope * slopes[j];
            }
        };
    }

    @Override
    public SelectionProbability of(Target target) {
        return DirectProbability.of(terms(target), 0);
    }

    @Override
    public SecondOrder expand(List<Target> targets) {
        double[][] slopes = targets.stream().map(this::slopes).toArray(double[][]::new);
        SecondOrder sum = SecondOrder.flat(slopes.length);
        LogDerivatives point = new LogDerivatives();
        for (int j : eligible) {
            factor(j, 0, point);
            sum.add(Vectors.across(slopes, j), point.slope, point.curvature);
        }
        return sum;
    }
}
