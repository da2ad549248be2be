package org.selinf.engine.internal.select;

import java.util.Arrays;
import org.selinf.engine.internal.data.Block;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** Cov(Xᵀy, T) in closed form: an array over the design's columns for each coefficient T of a refit. */
final class ScoreCovariance {
    /** A row whose leverage is this close to 1 is fitted exactly, so its residual says nothing of its variance. */
    static final double EXACTLY_FITTED = 1e-6;

    private ScoreCovariance() {}

    /** φ XᵀWX<sub>set</sub> (X<sub>set</sub>ᵀWX<sub>set</sub>)⁻¹, with φ = σ² or 1. */
    static double[][] model(Targets.Basis basis, Work work) {
        return work.map(basis.refit().inverse().length, m -> model(basis, m)).toArray(double[][]::new);
    }

    static double[] model(Targets.Basis basis, int coefficient) {
        return crossTimes(
                basis, Vectors.scaled(basis.dispersion(), basis.refit().inverse()[coefficient]));
    }

    /** XᵀWX<sub>set</sub> times a vector. */
    static double[] crossTimes(Targets.Basis basis, double[] vector) {
        return Vectors.combine(
                basis.curvature().cross(), vector, basis.loss().data().design().size());
    }

    /** As the model's, with each row's variance estimated by its squared leave-one-out residual (HC3). */
    static double[][] sandwich(Targets.Basis basis, Work work) {
        Fit fit = basis.refit().fit();
        return basis.loss()
                .data()
                .design()
                .products(
                        fit.set().length,
                        block -> {
                            Loss.Rows rows = basis.loss().rows(block, fit);
                            double[][] influence = influence(basis.refit(), block, work);
                            double[] leverage = leverage(fit, block, rows, influence);
                            double[] variance = new double[block.rows()];
                            for (int i = 0; i < variance.length; i++) {
                                double leftOut = rows.residuals()[i] / (1 - leverage[i]);
                                variance[i] = leverage[i] > 1 - EXACTLY_FITTED
                                        ? basis.dispersion() * rows.weights()[i]
                                        : leftOut * leftOut;
                            }
                            return Arrays.stream(influence)
                                    .map(column -> Vectors.product(column, variance))
                                    .toArray(double[][]::new);
                        },
                        work);
    }

    /** For each coefficient, its derivative by each row's response. */
    static double[][] influence(Refit refit, Block block, Work work) {
        double[][] influence = new double[refit.inverse().length][];
        for (int m = 0; m < influence.length; m++) {
            work.check();
            influence[m] = block.predict(refit.fit().set(), refit.inverse()[m]);
        }
        return influence;
    }

    static double[] leverage(Fit fit, Block block, Loss.Rows rows, double[][] influence) {
        double[] sum = new double[block.rows()];
        for (int m = 0; m < influence.length; m++) {
            Vectors.add(sum, 1, Vectors.product(influence[m], block.x()[fit.set()[m]]));
        }
        return Vectors.product(sum, rows.weights());
    }
}
