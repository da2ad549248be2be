package org.selinf.engine.internal.select;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A refit's coefficients together, on the standardised scale.
 *
 * @param members the intercept, then every coefficient of the refit. One that diverges is here as the search left it, since
 *     the rows that do not rest on it still have predictions
 * @param covariance Σ, of the members
 * @param inverse (XᵀWX)⁻¹, likewise
 * @param responseMean what was subtracted from the response
 * @param loss at the refit
 */
public record JointFit(
        List<Target> members, double[][] covariance, double[][] inverse, double responseMean, double loss) {
    /** The position of a design column among the members; −1 if it is none. */
    public int position(int column) {
        return IntStream.range(0, members.size())
                .filter(m -> members.get(m).column() == column)
                .findFirst()
                .orElse(-1);
    }
}
