package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.ConvergenceException;

/**
 * The lasso's selection under matched noise, as a polyhedron; compare Lee, Sun, Sun and Taylor (2016). E is the chosen
 * set, with signs s and solution β̂, and g is the noisy score there. U is a basis of the reported model and of E. H is the
 * Hessian with the fixed columns profiled out, and A = H<sub>EE</sub> + εI. Hold the part of the noisy scores that U does
 * not explain, and let those of U move by z = H<sub>UU</sub>Δ. The selection stays exactly when
 *
 * <pre>
 * s_k (β̂ + A⁻¹ H_EU Δ)_k &gt; 0                     for k in E
 * |g_l + (H_lU − H_lE A⁻¹ H_EU) Δ| ≤ λ_l          for l outside E
 * </pre>
 *
 * With no ridge and U spanning no more than E, the second family does not move. Non-negativity keeps its upper faces
 * only. The faces are stated for v = L⁻¹(ω<sub>U</sub> + z), where LLᵀ = X<sub>U</sub>ᵀX<sub>U</sub> off the fixed columns, so
 * that v has the covariance τ²I.
 */
final class MatchedFaces {
    private final LassoSolution solution;
    private final PositiveDefinite noise;
    private final double[] observed;
    private final List<Face> faces = new ArrayList<>();

    private MatchedFaces(LassoSolution solution, PositiveDefinite noise, int[] basis) {
        this.solution = solution;
        this.noise = noise;
        observed = noise.whiten(Vectors.pick(solution.penalty().omega(), basis));
    }

    /**
     * Builds the event.
     *
     * @param curvatures the diagonal of XᵀWX at the solution, for the chosen columns
     * @param union a refit whose columns span the chosen ones
     */
    static Event.MatchedEvent event(LassoSolution solution, double[] curvatures, RefitBasis union, Work work) {
        int fixed = solution.penalty().fixed();
        int[] set = union.set();
        int[] basis = Arrays.copyOfRange(set, fixed, set.length);
        boolean othersMove = solution.penalty().ridge() != 0 || basis.length != solution.chosen().length;
        // The slopes have an entry for each of these columns, and the basis and the chosen ones stand at these places.
        boolean all = othersMove || !union.isNarrow();
        int[] among = all ? Vectors.range(union.design().size()) : Vectors.union(set, solution.chosen());
        UnaryOperator<int[]> places = columns -> all
                ? columns
                : Arrays.stream(columns).map(j -> Vectors.indexOf(among, j)).toArray();
        double[][] slopes = all
                ? solution.slopes(set, curvatures, union, work)
                : solution.slopesAmong(among, curvatures, union, work);
        Projection projection = Projection.of(Vectors.range(fixed), slopes);
        double[][] cross =
                Arrays.stream(slopes, fixed, set.length).map(projection::apply).toArray(double[][]::new);
        PositiveDefinite noise = factor(profiled(union.loss().data().gram().submatrix(set, work), fixed));
        MatchedFaces builder = new MatchedFaces(solution, noise, basis);
        builder.addAll(cross, places.apply(basis), places.apply(solution.chosen()), othersMove, work);
        work.check();
        double[][] whitening = Vectors.transpose(noise.inverseRoot(), basis.length);
        return new Event.MatchedEvent(
                solution.chosen(),
                solution.signs(),
                solution,
                basis,
                union.isNarrow(),
                union.isNarrow() ? projection.on(places.apply(set)) : projection,
                whitening,
                Face.merged(builder.faces));
    }

    /** The Schur complement of the leading rows and columns. */
    private static double[][] profiled(double[][] gram, int fixed) {
        Projection projection = Projection.of(Vectors.range(fixed), gram);
        return Arrays.stream(gram, fixed, gram.length)
                .map(row -> Arrays.copyOfRange(projection.apply(row), fixed, gram.length))
                .toArray(double[][]::new);
    }

    private static PositiveDefinite factor(double[][] matrix) {
        return PositiveDefinite.of(matrix)
                .orElseThrow(
                        () -> new ConvergenceException(
                                "The selected variables are too nearly collinear to adjust for. Exclude one of each near copy, or give a ridge."));
    }

    /** {@code cross} is H<sub>·U</sub>, an array for each member of U, with U and E at the given places. */
    private void addAll(double[][] cross, int[] basis, int[] chosen, boolean othersMove, Work work) {
        Penalty penalty = solution.penalty();
        int size = basis.length;
        work.check();
        double[][] inverse = Refit.invert(
                Arrays.stream(cross).map(column -> Vectors.pick(column, basis)).toArray(double[][]::new));
        double[][] onBasis =
                Arrays.stream(chosen).mapToObj(j -> Vectors.across(cross, j)).toArray(double[][]::new);
        // Each chosen column in terms of the basis; these turn z into the move of the chosen columns' scores.
        double[][] coordinates = Vectors.multiply(onBasis, inverse, size, work);
        double[][] active = new double[chosen.length][chosen.length];
        Vectors.addProducts(active, coordinates, onBasis, work);
        IntStream.range(0, chosen.length).forEach(k -> active[k][k] += penalty.ridge());
        double[][] response = Vectors.multiply(factor(active).inverse(), coordinates, size, work);
        for (int k = 0; k < chosen.length; k++) {
            work.checkAt(k);
            double beta = solution.fit().coefficients()[penalty.fixed() + k];
            add(noise.inWhiteTerms(Vectors.scaled(Problem.sign(beta), response[k])), Math.abs(beta), 0, Face.OPEN);
        }
        if (!othersMove) {
            return;
        }
        double[][] leftOver = Vectors.copy(inverse);
        for (int k = 0; k < chosen.length; k++) {
            work.checkAt(k);
            for (int m = 0; m < size; m++) {
                Vectors.add(leftOver[m], -coordinates[k][m], response[k]);
            }
        }
        for (int m = 0; m < size; m++) {
            work.checkAt(m);
            leftOver[m] = noise.inWhiteTerms(leftOver[m]);
        }
        for (int l = penalty.fixed(); l < penalty.omega().length; l++) {
            work.checkAt(l);
            if (Vectors.indexOf(chosen, l) < 0) {
                double lambda = penalty.lambdas()[l];
                add(
                        Vectors.combine(leftOver, Vectors.across(cross, l), size),
                        solution.scores()[l] + penalty.omega()[l],
                        penalty.nonNegative() ? -Face.OPEN : -lambda,
                        lambda);
            }
        }
    }

    /** Adds lower &lt; value + row · L⁻¹z &lt; upper. */
    private void add(double[] row, double value, double lower, double upper) {
        double shift = Vectors.dot(row, observed) - value;
        Face.of(row, lower + shift, upper + shift).ifPresent(faces::add);
    }
}
