package org.selinf.engine.internal.law;

import java.util.Arrays;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * The approximation (OA) of Panigrahi, Markovic and Taylor: log h ≈ max<sub>w</sub> [Gaussian part + Σ log site], with a
 * {@link Barrier} for each constraint and Chernoff's bound for each density. Newton's method finds the maximum.
 */
record BarrierSolver(Barrier barrier, Work work) implements Solver {
    private static final int MOST_STEPS = 1_000;
    private static final int MOST_HALVINGS = 60;
    private static final double TOLERANCE = 1e-9;

    /** How much of the way to a sign constraint one step may go. */
    private static final double REACH = 0.9;

    @Override
    public Solution start(Integrand integrand) {
        double[] w = new double[integrand.size()];
        double clear = 0.1 * Math.min(1, barrier.scale());
        Arrays.setAll(
                w,
                i -> i < integrand.signs()
                        ? Math.max(0, clear - integrand.sites().get(i).offset())
                        : 0);
        return maximise(integrand, w, 0);
    }

    @Override
    public Solution solve(Integrand integrand, Solution from, double x) {
        return maximise(integrand, from.centre(), x);
    }

    private Solution maximise(Integrand integrand, double[] start, double x) {
        Trial here = trial(integrand, start, x);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {

            double[] gradient = integrand.gradient(here.terms(), here.w(), x);
            double[][] precision = integrand.precision(here.terms(), work);
            double[] step = Spread.factor(precision).solve(gradient);
            double decrement = Vectors.dot(step, gradient);
            if (decrement < TOLERANCE * (1 + 1e-4 * Math.abs(here.value()))) {
                return integrand.solution(here.terms(), here.w(), x, Spread.of(precision), 0);
            }
            here = search(integrand, here, step, decrement, x);
        }
        throw notConverged();
    }

    private Trial search(Integrand integrand, Trial from, double[] step, double decrement, double x) {
        double size = 1;
        int bounded =
                integrand.signs() > 0 ? integrand.signs() : integrand.sites().size();
        for (int i = 0; i < bounded; i++) {
            Site site = integrand.sites().get(i);
            double y = from.terms()[i].centre();
            if (site.kind() == Site.Kind.SIGN && step[i] < 0) {
                size = Math.min(size, -REACH * y / step[i]);
            } else if (site.kind() == Site.Kind.SLAB) {
                double speed = Vectors.dot(site.row(), step);
                size = Math.min(size, REACH * (speed < 0 ? y : site.width() - y) / Math.abs(speed));
            }
        }
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] w = from.w().clone();
            Vectors.add(w, size, step);
            Trial next = trial(integrand, w, x);
            if (next.value() >= from.value() + 0.1 * size * decrement) {
                return next;
            }
            size /= 2;
        }
        throw notConverged();
    }

    private record Trial(double[] w, GaussianTerm[] terms, double value) {}

    private Trial trial(Integrand integrand, double[] w, double x) {
        LogDerivatives point = new LogDerivatives();
        GaussianTerm[] terms = new GaussianTerm[integrand.sites().size()];
        double value = integrand.base().value(w, x);
        for (int i = 0; i < terms.length; i++) {
            Site site = integrand.sites().get(i);
            double y = site.argument(w, x);
            switch (site.kind()) {
                case SIGN -> barrier.at(y, point);
                case DENSITY -> integrand.noise().chernoff(y, point);
                case CUBE -> integrand.noise().cube(y, 0, site.width(), point);
                case SLAB -> barrier.between(y, site.width(), point);
            }
            terms[i] = new GaussianTerm(y, point.value, point.slope, point.curvature, 0);
            value += point.value;
        }
        return new Trial(w, terms, value);
    }

    private static ConvergenceException notConverged() {
        return new ConvergenceException(
                "the barrier optimisation did not converge; try the refined approximation, or more noise");
    }
}
