package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.RowNoise;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * A design without its redundant columns, with its cross-products and the observed response's sums. The levels of a whole
 * column all stay, whatever determines them: each is a candidate, and a column is reported whole.
 */
record PrunedDesign(Design design, Gram gram, Outcome observed, List<TableChecks.Redundancy> redundant) {
    /** Past this many columns XᵀX costs more than it saves. Results depend on the path, so memory has no say. */
    private static final int MOST_STORED = 2_000;

    static PrunedDesign of(Design design, List<RowNoise> foreseen, Work work) {
        return design.coefficients() < design.rows() && design.size() <= MOST_STORED
                ? narrow(design, foreseen, work)
                : wide(design, work);
    }

    private static PrunedDesign narrow(Design design, List<RowNoise> foreseen, Work work) {
        int size = design.size();
        work.requireMemory(
                4.0 * Double.BYTES * size * size, "Relating " + size + " predictors", "use fewer predictors");
        RowNoise[] noises = foreseen.toArray(RowNoise[]::new);
        int width = size + 1 + noises.length;
        double[][] sums = Vectors.mirror(design.run(
                Sums.of(width, width, (totals, block, inner) -> {
                    double[][] columns = Arrays.copyOf(block.x(), width);
                    columns[size] = block.weigh(block.get(RowRole.RESPONSE));
                    for (int m = 0; m < noises.length; m++) {
                        columns[size + 1 + m] = noises[m].normals(block.firstRow(), block.rows());
                    }
                    Vectors.addLowerProducts(totals, columns, columns, inner);
                }),
                work));
        int[] singles = IntStream.range(0, size)
                .filter(j -> !design.predictors().get(j).isGrouped())
                .toArray();
        int[] order = Vectors.union(singles, Vectors.range(size));
        IndependentColumns factor = new IndependentColumns(Vectors.submatrix(sums, order), work);
        int[] basis = Arrays.stream(factor.kept()).map(m -> order[m]).toArray();
        Map<Integer, TableChecks.Redundancy> redundant = new TreeMap<>();
        factor.dependent().forEach((position, coefficients) -> {
            if (position < singles.length) {
                redundant.put(
                        order[position],
                        redundancy(
                                design,
                                order[position],
                                IntStream.range(1, coefficients.length)
                                        .filter(m -> Math.abs(coefficients[m]) > Aliases.NEGLIGIBLE)
                                        .map(m -> basis[m])));
            }
        });
        int[] kept = without(size, redundant);
        int[] positions =
                Arrays.stream(order).map(j -> Arrays.binarySearch(kept, j)).toArray();
        Map<RowNoise, double[]> scores = new HashMap<>();
        for (int m = 0; m < noises.length; m++) {
            scores.put(noises[m], Vectors.pick(sums[size + 1 + m], kept));
        }
        return new PrunedDesign(
                design.keep(kept),
                new StoredGram(design.keep(kept), Vectors.submatrix(sums, kept), factor, positions, scores),
                new Outcome(Response.OBSERVED, Vectors.pick(sums[size], kept), sums[size][size]),
                List.copyOf(redundant.values()));
    }

    /** Among wide candidates only pairs are sought; any larger dependence matters only if it is selected whole. */
    private static PrunedDesign wide(Design design, Work work) {
        Map<Integer, TableChecks.Redundancy> redundant = new LinkedHashMap<>();
        Duplicates.find(design, work)
                .forEach((column, original) ->
                        redundant.put(column, redundancy(design, column, IntStream.of(original))));
        if (design.fixed() > 2) {
            double[][] fixed = Gram.fromRows(design).submatrix(Vectors.range(design.fixed()), work);
            for (int column : new IndependentColumns(fixed, work).dependent().keySet()) {
                redundant.putIfAbsent(column, redundancy(design, column, IntStream.empty()));
            }
        }
        Design kept = design.keep(without(design.size(), redundant));
        return new PrunedDesign(
                kept, Gram.fromRows(kept), Outcome.of(kept, Response.OBSERVED, work), List.copyOf(redundant.values()));
    }

    private static int[] without(int size, Map<Integer, TableChecks.Redundancy> redundant) {
        return IntStream.range(0, size).filter(j -> !redundant.containsKey(j)).toArray();
    }

    private static TableChecks.Redundancy redundancy(Design design, int column, IntStream others) {
        return new TableChecks.Redundancy(
                design.name(column), others.mapToObj(design::name).toList());
    }
}
