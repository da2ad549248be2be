package org.selinf.engine.internal.law;

import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * The covariance of the Gaussian that approximates the integrand, with the log of its determinant.
 *
 * @param known the variances of the leading sites' arguments, where a solver kept track of them
 */
record Spread(double[][] covariance, double logDeterminant, double[] known) {
    static Spread of(double[][] precision) {
        PositiveDefinite factor = factor(precision);
        return new Spread(factor.inverse(), -factor.logDeterminant(), new double[0]);
    }

    double variance(Site site) {
        return Vectors.dot(site.row(), Vectors.times(covariance, site.row()));
    }

    /** The same, knowing the variance of every site's argument. */
    Spread knowing(List<Site> sites, Work work) {
        return new Spread(covariance, logDeterminant, variances(sites, work));
    }

    /** Of every site's argument, in a new array. */
    double[] variances(List<Site> sites, Work work) {
        double[] variances = Arrays.copyOf(known, sites.size());
        for (int i = known.length; i < variances.length; i++) {
            work.checkAt(i);
            variances[i] = variance(sites.get(i));
        }
        return variances;
    }

    static PositiveDefinite factor(double[][] precision) {
        return PositiveDefinite.of(precision)
                .orElseThrow(() ->
                        new ConvergenceException("the selected variables are too nearly collinear; raise the ridge"));
    }
}
