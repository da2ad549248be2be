package org.selinf.engine.internal.law;

import org.selinf.engine.internal.support.Quadrature;
import org.selinf.engine.run.ConvergenceException;

/** Integrates a {@link StepIntegrand} over m &gt; 0 by Gauss–Legendre panels that spread out from its mode, or maximises it. */
final class StepIntegral {
    private static final Quadrature RULE = Quadrature.gaussLegendre(8);
    private static final int MOST_STEPS = 300;
    private static final double SMALLEST = 1e-9;

    /** A fall in the log of the integrand beyond which the rest does not count. */
    private static final double DEPTH = 18;

    /** The most that the log may bend over a panel at the mode; deeper panels may bend more. */
    private static final double BEND = 8;

    private final StepIntegrand integrand;
    private final StepIntegrand.Point mode;
    private double mass;
    private double moment;

    private StepIntegral(StepIntegrand integrand, StepIntegrand.Point mode) {
        this.integrand = integrand;
        this.mode = mode;
    }

    static void add(DirectProbability.Sum sum, StepIntegrand integrand, boolean maximumOnly) {
        StepIntegrand.Point mode = mode(integrand, maximumOnly ? 1e-14 : 1e-2);
        if (maximumOnly) {
            sum.value += mode.value();
            sum.slope += mode.byX();
            return;
        }
        StepIntegral integral = new StepIntegral(integrand, mode);
        integral.spread(1);
        integral.spread(-1);
        sum.value += mode.value() + Math.log(integral.mass);
        sum.slope += integral.moment / integral.mass;
    }

    /** Brackets the zero of the slope, then alternates secant and bisection until the value is within the tolerance. */
    private static StepIntegrand.Point mode(StepIntegrand integrand, double tolerance) {
        StepIntegrand.Point low = integrand.at(Math.max(integrand.corner(), 1));
        StepIntegrand.Point high = low;
        for (double step = 1; high.byM() > 0; step *= 2) {
            low = high;
            high = integrand.at(high.m() + step);
        }
        for (double step = 1; low.byM() <= 0; step *= 2) {
            if (low.m() < SMALLEST) {
                return low;
            }
            high = low;
            low = integrand.at(Math.max(low.m() - step, low.m() / 4));
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double width = high.m() - low.m();
            StepIntegrand.Point best = low.byM() < -high.byM() ? low : high;
            if (Math.abs(best.byM()) * width < tolerance || width < SMALLEST * high.m()) {
                return best;
            }
            StepIntegrand.Point inner =
                    integrand.at(low.m() + width * (step % 2 == 0 ? low.byM() / (low.byM() - high.byM()) : 0.5));
            if (inner.byM() > 0) {
                low = inner;
            } else {
                high = inner;
            }
        }
        throw notConverged();
    }

    private void spread(int side) {
        StepIntegrand.Point from = mode;
        double width = 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            double depth = mode.value() - from.value();
            if (depth > DEPTH || from.m() <= SMALLEST && side < 0) {
                return;
            }
            double end = Math.max(from.m() + side * width, 0);
            if ((integrand.corner() - from.m()) * (end - integrand.corner()) > 0) {
                end = integrand.corner();
            }
            // Near 0 the integrand is a power of m, which the rule integrates well however far its log falls.
            StepIntegrand.Point to = integrand.at(end == 0 ? RULE.nodes()[0] * from.m() : end);
            double length = Math.abs(end - from.m());
            double fall = from.value() - to.value();
            double bend = end == 0 ? fall : Math.max(fall, Math.abs(to.byM() - from.byM()) * length / 2);
            if (bend > BEND + 2 * depth) {
                width = length / 2;
                continue;
            }
            addPanel(from.m(), end);
            if (end == 0) {
                return;
            }
            width = bend < BEND / 2 + depth ? Math.max(width, 1.5 * length) : width;
            from = to;
        }
        throw notConverged();
    }

    private void addPanel(double from, double to) {
        for (int i = 0; i < RULE.nodes().length; i++) {
            StepIntegrand.Point point = integrand.at(from + (to - from) * RULE.nodes()[i]);
            double weight = Math.abs(to - from) * RULE.weights()[i] * Math.exp(point.value() - mode.value());
            mass += weight;
            moment += weight * point.byX();
        }
    }

    private static ConvergenceException notConverged() {
        return new ConvergenceException("the integral over a stepwise step did not converge");
    }
}
