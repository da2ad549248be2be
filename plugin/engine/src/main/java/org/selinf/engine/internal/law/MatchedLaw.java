package org.selinf.engine.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Face;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The lasso's log h under matched noise: h(x) = P(v within every face) for v ~ N(d·x, I), where d is how a target moves the
 * whitened scores. Its gradient by the mean is E(v) less that mean, and minus its Hessian is I − Cov(v), both given the
 * selection (Tallis 1965). All targets share the solve at x = 0.
 */
final class MatchedLaw implements EventLaw {
    /** A face this many standard deviations from the mass cuts off less than 4e-6 of it. */
    private static final double OUT_OF_REACH = 4.5;

    /** The observed point is inside every face, which rounding must not undo. */
    private static final double LEAST_SLACK = 1e-9;

    private static final int FEWEST_WOKEN = 16;

    /** Smaller models are solved in full, which takes them no longer. */
    private static final int FEWEST_FOR_LENIENCY = 40;

    /** With more faces than this for each dimension, a lenient solver would be no quicker. */
    private static final int MOST_FACES_FOR_LENIENCY = 4;

    /** For faces at right angles. Tests hold what it does to intervals under a thousandth of a standard error. */
    private static final double LENIENCY = 0.1;

    private final Event.MatchedEvent event;
    private final double scale;

    /** For the points other than x = 0. */
    private final Solver solver;

    private final Work work;

    private final double[] observed;

    /** The solvers work with w, where v = observed + axes · w. */
    private final double[][] axes;

    private final Point origin;

    /** That of the origin, with all that the solver would otherwise work out for each target. */
    private final Spread spread;

    /** Where {@code lazy}, a face is left out until the mass comes near it, and a large model is solved leniently. */
    MatchedLaw(Event.MatchedEvent event, double scale, Solver solver, boolean lazy, Work work) {
        this.event = event;
        this.scale = scale;
        this.work = work;
        int size = event.basis().length;
        observed = Vectors.combine(
                event.whitening(),
                Vectors.scaled(
                        1 / scale, Vectors.pick(event.solution().penalty().omega(), event.basis())),
                size);
        List<Site> faces =
                event.faces().stream().map(face -> site(face.inUnitsOf(scale))).toList();
        boolean large = lazy && size >= FEWEST_FOR_LENIENCY && faces.size() <= MOST_FACES_FOR_LENIENCY * size;
        Optional<FaceAngles> angles = large ? Optional.of(FaceAngles.of(faces, work)) : Optional.empty();
        Optional<double[][]> edges = angles.flatMap(each -> each.edges(work));
        axes = edges.orElseGet(() -> Vectors.identity(size));
        Quadratic base = new Quadratic(size);
        coordinates(new double[size]).forEach(site -> {
            work.check();
            base.addAtOrigin(site, GaussianTerm.STANDARD_NORMAL, 1);
        });
        boolean sleep = lazy && edges.isEmpty();
        List<Site> awake = sleep ? List.of() : edges.isPresent() ? asSigns(faces) : faces;
        Integrand integrand = new Integrand(base, awake, GaussianNoise.INSTANCE);
        origin = settle(solver, integrand, sleep ? faces : List.of(), solver.start(integrand));
        this.solver =
                angles.map(each -> solver.lenient(LENIENCY / each.crowding())).orElse(solver);
        Spread full = origin.solution.spread();
        spread = large && sleep ? full.knowing(origin.integrand.sites(), work) : full;
    }

    /** Along a cone's edges, each face bounds one coordinate. */
    private static List<Site> asSigns(List<Site> faces) {
        double[][] rows = Vectors.identity(faces.size());
        return IntStream.range(0, rows.length)
                .mapToObj(m -> new Site(Site.Kind.SIGN, rows[m], 0, faces.get(m).offset()))
                .toList();
    }

    /** The density of each coordinate of v, whose mean moves by {@code d} for each unit of x. */
    private Stream<Site> coordinates(double[] d) {
        return IntStream.range(0, d.length).mapToObj(m -> new Site(Site.Kind.DENSITY, axes[m], -d[m], observed[m]));
    }

    /** Measured from the nearer bound. */
    private Site site(Face face) {
        double at = Vectors.dot(face.normal(), observed);
        double below = Math.max(at - face.lower(), LEAST_SLACK);
        double above = Math.max(face.upper() - at, LEAST_SLACK);
        return new Site(
                Site.Kind.SLAB,
                Vectors.scaled(below <= above ? 1 : -1, face.normal()),
                0,
                Math.min(below, above),
                below + above);
    }

    private double[] move(Target target) {
        return Vectors.scaled(1 / scale, event.move(target.direction()));
    }

    @Override
    public SelectionProbability of(Target target) {
        Quadratic base = origin.integrand.base().copy();
        coordinates(move(target)).forEach(site -> base.addMotion(site, GaussianTerm.STANDARD_NORMAL, 1));
        Solution shared = origin.solution;
        return new Point(
                origin.integrand.with(base, origin.integrand.sites()),
                origin.dormant,
                new Solution(
                        0, shared.logValue(), base.slope(shared.centre(), 0), shared.centre(), spread, shared.terms()));
    }

    @Override
    public SecondOrder expand(List<Target> targets) {
        double[][] moves = targets.stream().map(this::move).toArray(double[][]::new);
        SecondOrder sum = SecondOrder.flat(moves.length);
        for (int m = 0; m < observed.length; m++) {
            sum.add(Vectors.across(moves, m), observed[m] + Vectors.dot(axes[m], origin.solution.centre()), 1);
        }
        sum.relax(
                Vectors.multiply(moves, axes, observed.length, work),
                origin.solution.spread().covariance());
        return sum;
    }

    /** Wakes the nearest faces and solves again, until none that sleeps is within reach. */
    private Point settle(Solver by, Integrand start, List<Site> sleeping, Solution first) {
        Integrand integrand = start;
        List<Site> dormant = sleeping;
        Solution solution = first;
        for (int[] near = near(dormant, solution); near.length > 0; near = near(dormant, solution)) {
            work.check();
            List<Site> sites = new ArrayList<>(integrand.sites());
            dormant = new ArrayList<>(dormant);
            for (int i = near.length - 1; i >= 0; i--) {
                sites.add(dormant.remove(near[i]));
            }
            GaussianTerm[] terms = Arrays.copyOf(solution.terms(), sites.size());
            Arrays.fill(terms, solution.terms().length, terms.length, GaussianTerm.FLAT);
            integrand = integrand.with(integrand.base(), sites);
            solution = by.solve(integrand, solution.withTerms(terms), solution.x());
        }
        return new Point(integrand, dormant, solution);
    }

    /** The positions, ascending, of the nearest faces within reach. */
    private int[] near(List<Site> dormant, Solution solution) {
        double[] distances = new double[dormant.size()];
        boolean any = false;
        for (int i = 0; i < distances.length; i++) {
            Site site = dormant.get(i);
            double y = site.argument(solution.centre(), 0);
            distances[i] = Math.min(y, site.width() - y);
            // The selection only narrows v, so a face that is out of reach at unit variance needs no more work.
            if (distances[i] < OUT_OF_REACH) {
                distances[i] /= Math.sqrt(solution.spread().variance(site));
                any |= distances[i] < OUT_OF_REACH;
            }
        }
        if (!any) {
            return new int[0];
        }
        int[] nearest = Vectors.ranked(
                IntStream.range(0, distances.length).filter(i -> distances[i] < OUT_OF_REACH),
                i -> OUT_OF_REACH - distances[i]);
        return Arrays.stream(nearest)
                .limit(Math.max(FEWEST_WOKEN, observed.length))
                .sorted()
                .toArray();
    }

    /** A solution, with the faces that it rests on and those that sleep. */
    private final class Point implements SelectionProbability {
        private final Integrand integrand;
        private final List<Site> dormant;
        private final Solution solution;

        Point(Integrand integrand, List<Site> dormant, Solution solution) {
            this.integrand = integrand;
            this.dormant = dormant;
            this.solution = solution;
        }

        @Override
        public double x() {
            return solution.x();
        }

        @Override
        public double logValue() {
            return solution.logValue();
        }

        @Override
        public double slope() {
            return solution.slope();
        }

        @Override
        public SelectionProbability at(double x) {
            return settle(solver, integrand, dormant, solver.solve(integrand, solution, x));
        }
    }
}
