package org.selinf.engine.internal.law;

import java.util.List;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The function of w whose integral is the lasso's h(x): a Gaussian part times the sites. Sign constraints, if there are any,
 * come first, one for each coordinate in order.
 */
record Integrand(Quadratic base, List<Site> sites, Noise noise) {
    /** How many sites are sign constraints. */
    int signs() {
        return !sites.isEmpty() && sites.get(0).kind() == Site.Kind.SIGN ? size() : 0;
    }

    int size() {
        return base.linear.length;
    }

    double[][] rows() {
        return sites.stream().map(Site::row).toArray(double[][]::new);
    }

    /** The y of a site. */
    double argument(int i, double[] w, double x) {
        Site site = sites.get(i);
        return site.kind() == Site.Kind.SIGN ? w[i] + site.offset() : site.argument(w, x);
    }

    Integrand with(Quadratic otherBase, List<Site> otherSites) {
        return new Integrand(otherBase, otherSites, noise);
    }

    /** Minus the Hessian, with each site replaced by its term. */
    double[][] precision(GaussianTerm[] terms, Work work) {
        double[][] precision = Vectors.copy(base.precision);
        int signs = signs();
        for (int i = 0; i < terms.length; i++) {
            work.checkAt(i);
            if (i < signs) {
                precision[i][i] += terms[i].precision();
            } else if (terms[i].precision() != 0) {
                Vectors.addOuter(precision, terms[i].precision(), sites.get(i).row());
            }
        }
        return precision;
    }

    /** The gradient by w, likewise. */
    double[] gradient(GaussianTerm[] terms, double[] w, double x) {
        double[] gradient = base.linear.clone();
        Vectors.add(gradient, x, base.mixed);
        Vectors.add(gradient, -1, Vectors.times(base.precision, w));
        int signs = signs();
        for (int i = 0; i < terms.length; i++) {
            double slope = terms[i].slopeAt(argument(i, w, x));
            if (i < signs) {
                gradient[i] += slope;
            } else {
                Vectors.add(gradient, slope, sites.get(i).row());
            }
        }
        return gradient;
    }

    /** The solution at w, likewise; {@code bonus} is added to its value. */
    Solution solution(GaussianTerm[] terms, double[] w, double x, Spread spread, double bonus) {
        double value = base.value(w, x) + bonus;
        double slope = base.slope(w, x);
        for (int i = 0; i < terms.length; i++) {
            double y = argument(i, w, x);
            value += terms[i].valueAt(y);
            slope += terms[i].slopeAt(y) * sites.get(i).slope();
        }
        return new Solution(x, value, slope, w, spread, terms);
    }

    /** How fast the centre moves with x while the terms stay as they are. */
    double[] drift(Solution solution) {
        double[] force = base.mixed.clone();
        for (int i = signs(); i < sites.size(); i++) {
            Vectors.add(
                    force,
                    -solution.terms()[i].precision() * sites.get(i).slope(),
                    sites.get(i).row());
        }
        return Vectors.times(solution.spread().covariance(), force);
    }
}
