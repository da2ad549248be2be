package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * The score of each column for entering a fit: projected off the fit's columns and rescaled to the noise s. It is s times
 * Rao's score statistic, U<sub>j</sub>/√(φ(H<sub>jj</sub> − H<sub>jF</sub>H<sub>FF</sub>⁻¹H<sub>Fj</sub>)) for the fit's columns F.
 *
 * @param scales the factor of that rescaling; 0 for a column that the fit already spans, which cannot enter
 */
public record Scores(Projection projection, double[] scales, double[] values) {
    /** Well above the tolerance of the refit, so that a column that enters is never dropped from it. */
    private static final double LEAST_REST = 100 * IndependentColumns.TOLERANCE;

    static Scores of(Loss loss, Fit fit, double unit, Work work) {
        Loss.Curvature curvature = loss.curvature(fit, work);
        Projection projection = Projection.of(fit.set(), curvature.cross());
        double[] rest = curvature.diagonal().clone();
        for (int m = 0; m < fit.set().length; m++) {
            Vectors.add(
                    rest,
                    -1,
                    Vectors.product(projection.coefficients()[m], curvature.cross()[m]));
        }

        double[] scales = new double[rest.length];
        Arrays.setAll(scales, j -> rest[j] > LEAST_REST * curvature.diagonal()[j] ? unit / Math.sqrt(rest[j]) : 0);
        Arrays.stream(fit.set()).forEach(j -> scales[j] = 0);
        return new Scores(projection, scales, Vectors.product(scales, curvature.scores()));
    }

    /** The columns that can enter. */
    public int[] eligible() {
        return IntStream.range(0, scales.length).filter(j -> scales[j] > 0).toArray();
    }

    /** How the scores move when the raw scores do. */
    public double[] slopes(double[] change) {
        return Vectors.product(scales, projection.apply(change));
    }
}
