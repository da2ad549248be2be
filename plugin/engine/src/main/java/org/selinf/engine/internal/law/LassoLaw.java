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
 * The lasso's log h. At x = 0 every target has the same integrand, so that is solved once, with all its sites. Each
 * target then starts from that solution with the cube sites pooled, as {@link PooledProbability} describes.
 */
final class LassoLaw {
    private static final Term STANDARD_NORMAL = new Term(0, 0, 0, 1, 0);

    private final Event.LassoEvent event;
    private final double scale;
    private final Solver solver;
    private final boolean gaussian;

    /** The design column of each site that is not a sign constraint. */
    private final int[] columns;

    private final Integrand full;
    private final Solution observed;

    /** The Gaussian part with every cube's term in it, at x = 0. */
    private final Quadratic pooled;

    LassoLaw(Event.LassoEvent event, Noise noise, double lambda, double scale, Solver solver, Work work) {
        this.event = event;
        this.scale = scale;
        this.solver = solver;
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
                base.addAtOrigin(site(Site.Kind.DENSITY, event.chosen()[m], 0), STANDARD_NORMAL, 1);
            }
        }
        Arrays.stream(columns).forEach(j -> sites.add(site(chosen.get(j) ? Site.Kind.DENSITY : Site.Kind.CUBE, j, 0)));
        full = new Integrand(base, sites, noise, lambda / scale);
        observed = solver.start(full);
        pooled = base.copy();
        for (int i = firstCube(); i < sites.size(); i++) {
            work.checkAt(i);
            pooled.addAtOrigin(sites.get(i), observed.terms()[i], 1);
        }
    }

    private Site site(Site.Kind kind, int column, double slope) {
        return new Site(kind, event.rows()[column], slope, event.offsets()[column] / scale);
    }

    private int firstCube() {
        return gaussian ? full.size() : 2 * full.size();
    }

    SelectionProbability of(Target target) {
        double[] slopes = Vectors.scaled(-1 / scale, event.projection().apply(target.direction()));
        Quadratic base = pooled.copy();
        if (gaussian) {
            Arrays.stream(event.chosen())
                    .forEach(j -> base.addMotion(site(Site.Kind.DENSITY, j, slopes[j]), STANDARD_NORMAL, 1));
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
        return PooledProbability.atOrigin(solver, new Pool(full.with(base, live), cubes, start));
    }
}
