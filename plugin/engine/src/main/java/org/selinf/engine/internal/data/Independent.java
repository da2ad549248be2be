package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/** A design without its redundant columns, with its cross-products and the observed response's sums. */
record Independent(Design design, Gram gram, Outcome observed) {
    /** Past this many columns XᵀX costs more than it saves. Results depend on the path, so memory has no say. */
    private static final int MOST_STORED = 2_000;

    private static final double NEGLIGIBLE_COEFFICIENT = 1e-4;

    static Independent of(Design design, List<String> warnings, Work work) {
        List<String> redundant = new ArrayList<>();
        boolean narrow = design.size() < design.rows() && design.size() <= MOST_STORED;
        Independent result = narrow ? narrow(design, redundant, work) : wide(design, redundant, work);
        if (!redundant.isEmpty()) {
            warnings.add("Left out for being a duplicate, multiple or combination of other predictors: "
                    + Names.join(redundant) + ".");
        }
        return result;
    }

    private static Independent narrow(Design design, List<String> redundant, Work work) {
        int size = design.size();
        work.requireMemory(
                4.0 * Double.BYTES * size * size, "Relating " + size + " predictors", "use fewer predictors");
        double[][] sums = new double[size + 1][size + 1];
        design.blocks().forEach(work, block -> {
            double[][] columns = Arrays.copyOf(block.x(), size + 1);
            columns[size] = block.y();
            Vectors.addLowerProducts(sums, columns, columns, work);
        });
        Vectors.mirror(sums);
        IndependentColumns factor = new IndependentColumns(Arrays.copyOf(sums, size), work);
        int[] kept = factor.kept();
        factor.dependent()
                .forEach((column, coefficients) -> redundant.add(describe(
                        design,
                        column,
                        IntStream.range(1, coefficients.length)
                                .filter(m -> Math.abs(coefficients[m]) > NEGLIGIBLE_COEFFICIENT)
                                .map(m -> kept[m]))));
        return new Independent(
                design.keep(kept),
                new StoredGram(Vectors.submatrix(sums, kept), factor),
                new Outcome(Response.OBSERVED, Vectors.pick(sums[size], kept), sums[size][size]));
    }

    /** Among wide candidates only pairs are sought; any larger dependence matters only if it is selected whole. */
    private static Independent wide(Design design, List<String> redundant, Work work) {
        SortedMap<Integer, Integer> repeats = Duplicates.find(design, work);
        repeats.forEach((column, original) -> redundant.add(describe(design, column, IntStream.of(original))));
        Set<Integer> dropped = new HashSet<>(repeats.keySet());
        if (design.fixed() > 2) {
            double[][] fixed = Gram.fromRows(design).submatrix(Vectors.range(design.fixed()), work);
            for (int column : new IndependentColumns(fixed, work).dependent().keySet()) {
                if (dropped.add(column)) {
                    redundant.add(Names.quote(design.name(column)) + " (of others always in the model)");
                }
            }
        }
        Design kept = design.keep(IntStream.range(0, design.size())
                .filter(j -> !dropped.contains(j))
                .toArray());
        return new Independent(kept, Gram.fromRows(kept), Outcome.of(kept, Response.OBSERVED, work));
    }

    private static String describe(Design design, int column, IntStream others) {
        return Names.quote(design.name(column)) + " (of "
                + Names.list(others.mapToObj(design::name).toList()) + ")";
    }
}
