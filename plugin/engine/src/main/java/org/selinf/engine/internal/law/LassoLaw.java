package org.selinf.engine.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The lasso's log h under independent noise, after Panigrahi, Markovic and Taylor: with o the sizes of the chosen
 * coefficients and g the noise's density, h = ∫ Π<sub>chosen</sub> g(ω<sub>j</sub>(x, o)) Π<sub>others</sub>
 * P(|α<sub>j</sub>(x, o) + ω| ≤ λ<sub>j</sub>) do over o &gt; 0.
 *
 * <p>At x = 0 every target has the same integrand, so that is solved once, with all its sites. Each
 * target then starts from that solution with the cube sites pooled, as {@link PooledProbability} describes.
 */
final class LassoLaw implements EventLaw {
    /** A cube with no lower face has it this far out, in units of the noise, beyond where the score already is. */
    private static final double OUT_OF_REACH = 1e5;

    /** How far the fastest score moves, in units of the noise, for a difference; much less would be lost in the solver's tolerance. */
    private static final double DIFFERENCE = 0.1;

    private final Event.LassoEvent event;
    private final double scale;
    private final Solver solver;
    private final Work work;
    private final boolean gaussian;

    /** The design column of each site that is not a sign constraint. */
    private final int[] columns;

    private final Integrand full;
    private final Solution observed;

    /** The Gaussian part with every cube's term in it, at x = 0. */
    private final Quadratic pooled;

    LassoLaw(Event.LassoEvent event, Noise noise, double scale, Solver solver, Work work) {
        this.event = event;
        this.scale = scale;
        this.solver = solver;
        this.work = work;
        gaussian = noise == GaussianNoise.INSTANCE;
        int size = event.chosen().length;
        BitSet chosen = new BitSet();
        Arrays.stream(event.chosen()).forEach(chosen::set);
        int[] others = IntStream.range(event.projection().set().length, event.offsets().length)
                .filter(j -> !chosen.get(j))
                .toArray();
        columns = gaussian ? others : Vectors.concat(event.chosen(), others);

        Quadratic base = new Quadratic(size);
        List<Site> sites = new ArrayList<>();
        for (int m = 0; m < size; m++) {
            double[] axis = new double[size];
            axis[m] = 1;
            sites.add(new Site(Site.Kind.SIGN, axis, 0, event.magnitudes()[m] / scale));
            if (gaussian) {
                base.addAtOrigin(site(Site.Kind.DENSITY, event.chosen()[m], 0), GaussianTerm.STANDARD_NORMAL, 1);
            }
        }
        Arrays.stream(columns).forEach(j -> sites.add(site(chosen.get(j) ? Site.Kind.DENSITY : Site.Kind.CUBE, j, 0)));
        full = new Integrand(base, sites, noise);
        observed = solver.start(full);
        pooled = base.copy();
        for (int i = firstCube(); i < sites.size(); i++) {
            work.checkAt(i);
            pooled.addAtOrigin(sites.get(i), observed.terms()[i], 1);
        }
    }

    private Site site(Site.Kind kind, int column, double slope) {
        double offset = event.offsets()[column] / scale;
        double shift = kind == Site.Kind.CUBE && event.nonNegative() ? OUT_OF_REACH + Math.abs(offset) : 0;
        return new Site(kind, event.rows()[column], slope, offset - shift, event.lambdas()[column] / scale + shift);
    }

    private int firstCube() {
        return gaussian ? full.size() : 2 * full.size();
    }

    private double[] slopes(Target target) {
        return Vectors.scaled(-1 / scale, event.projection().apply(target.direction()));
    }

    /**
     * With every term held as it is at x = 0, log h is a Gaussian integral, and so quadratic in all the targets. Other
     * densities than the Gaussian change their terms too fast for that, so their bend is taken by differences.
     */
    @Override
    public SecondOrder expand(List<Target> targets) {
        double[][] slopes = targets.stream().map(this::slopes).toArray(double[][]::new);
        SecondOrder sum = SecondOrder.flat(slopes.length);
        double[][] forces = new double[slopes.length][full.size()];
        int[] all = gaussian ? Vectors.concat(columns, event.chosen()) : columns;
        for (int i = 0; i < all.length; i++) {
            work.checkAt(i);
            Site site = i < columns.length ? full.sites().get(full.size() + i) : site(Site.Kind.DENSITY, all[i], 0);
            GaussianTerm term = i < columns.length ? observed.terms()[full.size() + i] : GaussianTerm.STANDARD_NORMAL;
            double[] speeds = Vectors.across(slopes, all[i]);
            sum.add(speeds, term.slopeAt(site.argument(observed.centre(), 0)), term.precision());
            for (int a = 0; a < speeds.length; a++) {
                Vectors.add(forces[a], term.precision() * speeds[a], site.row());
            }
        }
        sum.relax(forces, observed.spread().covariance());
        return gaussian ? sum : new SecondOrder(sum.gradient(), differencedBend(slopes));
    }

    private double[][] differencedBend(double[][] slopes) {
        List<double[]> rows = work.quiet().map(slopes.length, a -> {
            double fastest = Arrays.stream(columns)
                    .mapToDouble(j -> Math.abs(slopes[a][j]))
                    .max()
                    .orElse(0);
            if (fastest == 0) {
                return new double[slopes.length];
            }
            Pool pool = pool(slopes[a]);
            double x = DIFFERENCE / fastest;
            double[] change = gradient(pool.solved(solver, -x), slopes);
            Vectors.add(change, -1, gradient(pool.solved(solver, x), slopes));
            return Vectors.scaled(0.5 / x, change);
        });
        double[][] bend = new double[slopes.length][slopes.length];
        for (int a = 0; a < bend.length; a++) {
            for (int b = 0; b < bend.length; b++) {
                bend[a][b] = 0.5 * (rows.get(a)[b] + rows.get(b)[a]);
            }
        }
        return bend;
    }

    /** The slope of log h for each target, at the solution of a pool in which no cube has gone live. */
    private double[] gradient(Pool pool, double[][] slopes) {
        Solution solution = pool.solution();
        double[] gradient = new double[slopes.length];
        for (int i = full.size(); i < full.sites().size(); i++) {
            Pool.Member factor = i < firstCube()
                    ? new Pool.Member(pool.integrand().sites().get(i), solution.terms()[i])
                    : pool.members().get(i - firstCube());
            double pull = factor.term().slopeAt(factor.site().argument(solution.centre(), solution.x()));
            Vectors.add(gradient, pull, Vectors.across(slopes, columns[i - full.size()]));
        }
        return gradient;
    }

    @Override
    public SelectionProbability of(Target target) {
        return PooledProbability.atOrigin(solver, pool(slopes(target)));
    }

    /** The integrand of a target that moves the columns at these speeds, with every cube pooled. */
    private Pool pool(double[] slopes) {
        Quadratic base = pooled.copy();
        if (gaussian) {
            Arrays.stream(event.chosen())
                    .forEach(j ->
                            base.addMotion(site(Site.Kind.DENSITY, j, slopes[j]), GaussianTerm.STANDARD_NORMAL, 1));
        }
        List<Site> live = new ArrayList<>(full.sites().subList(0, full.size()));
        List<Pool.Member> cubes = new ArrayList<>();
        for (int i = full.size(); i < full.sites().size(); i++) {
            int column = columns[i - full.size()];
            Site site = site(full.sites().get(i).kind(), column, slopes[column]);
            if (i < firstCube()) {
                live.add(site);
            } else {
                base.addMotion(site, observed.terms()[i], 1);
                cubes.add(new Pool.Member(site, observed.terms()[i]));
            }
        }
        Solution start = observed.withTerms(Arrays.copyOf(observed.terms(), live.size()));
        return new Pool(full.with(base, live), cubes, start);
    }
}
