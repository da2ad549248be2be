package org.selinf.engine.internal.law;

import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;

/** Screening decides each column by its own ω, so h is an exact product and needs no approximation. */
record ScreeningLaw(Event.ScreeningEvent event, Noise noise, double threshold, double scale) {
    SelectionProbability of(Target target) {
        double[] values = event.scores().values();
        double[] slopes = Vectors.scaled(1 / scale, event.scores().slopes(target.direction()));
        int[] eligible = event.scores().eligible();
        int[] signs = new int[values.length];
        for (int m = 0; m < event.chosen().length; m++) {
            signs[event.chosen()[m]] = event.signs()[m];
        }
        return DirectProbability.of(
                (sum, x) -> {
                    Local local = new Local();
                    for (int j : eligible) {
                        double score = values[j] / scale + slopes[j] * x;
                        if (signs[j] == 0) {
                            noise.cube(score, 0, threshold / scale, local);
                            sum.slope += local.slope * slopes[j];
                        } else {
                            noise.tail(threshold / scale - signs[j] * score, 0, local);
                            sum.slope -= local.slope * signs[j] * slopes[j];
                        }
                        sum.value += local.value;
                    }
                },
                0);
    }
}
