package org.selinf.engine.internal.data;

import java.util.Optional;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.internal.support.Work;

/** The cross-products XᵀX of a design, whether they are stored or worked out from the rows on demand. */
public interface Gram {
    /** Worked out from the rows on demand. */
    static Gram fromRows(Design design) {
        return new RowGram(design);
    }

    /** X<sub>set</sub>ᵀX<sub>set</sub>. */
    double[][] submatrix(int[] set, Work work);

    /** XᵀX<sub>set</sub>, an array for each member of the set. The caller must not change them. */
    double[][] columns(int[] set, Work work);

    /** XᵀX<sub>set</sub> β. */
    double[] times(int[] set, double[] coefficients, Work work);

    /** The noise that {@link #nameFreeNoiseScores} may ask for. */
    static RowNoise probe(long seed) {
        return new RowNoise(seed, "order");
    }

    /** Xᵀz for one draw of the rows. The caller must not change them. */
    double[] scores(RowNoise noise, Work work);

    /** Draws of XᵀZ for standard normal Z. */
    double[][] noiseScores(int count, long seed, String label, Work work);

    /** The same, such that the draws follow a column when it is renamed or negated. */
    double[][] nameFreeNoiseScores(int count, long seed, String label, Work work);

    /** Least squares on as many columns as are independent, given Xᵀy; empty where XᵀX is not stored. */
    Optional<LeastSquares> leastSquares(double[] scores);

    /** Some columns, and their coefficients. */
    record LeastSquares(int[] set, double[] coefficients) {}
}
