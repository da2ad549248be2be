package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Limits;

/**
 * Centred predictors of unit length, read a block at a time from memory, a temporary file or other machines.
 *
 * @param fixed how many leading columns are neither penalised nor randomised: the intercept, then the covariates that
 *     are always in the model; the rest are the candidates
 * @param weight the sum of the rows' weights
 */
public record Design(List<Predictor> predictors, int fixed, long rows, double weight, Blocks blocks) {
    /** Far below any figure that is reported, and far above the lasso's tolerance. */
    private static final double TIE_BREAK = 1e-6;

    public int size() {
        return predictors.size();
    }

    /** The size less the reference levels, which the other columns determine. */
    public int coefficients() {
        return size() - (int) predictors.stream().filter(Predictor::isReference).count();
    }

    public int candidates() {
        return size() - fixed;
    }

    /** The most variables that leave the refit a residual degree of freedom. */
    public int mostSelected() {
        return (int) Math.min(Limits.SELECTED, rows - fixed - 1);
    }

    public String name(int index) {
        return predictors.get(index).name();
    }

    public List<String> names() {
        return predictors.stream().map(Predictor::name).toList();
    }

    /**
     * The model that some columns stand for: the fixed ones, then each in turn, a grouped level giving way to all its
     * column's levels but the reference. Those come in the order in which they are met, so no name has a say in which is
     * dropped if the rest determine it.
     */
    public int[] whole(int[] columns) {
        IntStream expanded =
                Arrays.stream(columns).flatMap(j -> predictors.get(j).isGrouped() ? levelsBeside(j) : IntStream.of(j));
        return Vectors.union(Vectors.range(fixed), expanded.toArray());
    }

    private IntStream levelsBeside(int level) {
        String column = predictors.get(level).column();
        return IntStream.range(Math.max(fixed, level - Levels.MOST), Math.min(size(), level + Levels.MOST))
                .filter(j -> predictors.get(j).column().equals(column)
                        && !predictors.get(j).isReference())
                .boxed()
                .sorted(Comparator.comparingInt(
                        j -> predictors.get(j).level().orElseThrow().met()))
                .mapToInt(Integer::intValue);
    }

    /**
     * Multipliers of λ that are all but 1. With levels of equal size the lasso's solution is often not unique; these
     * pick one with independent columns, by a rule that is fixed before the response is seen.
     */
    public double[] tieBreaks() {
        double[] factors = new double[size()];
        Arrays.setAll(
                factors,
                j -> predictors.get(j).isGrouped()
                        ? 1
                                + TIE_BREAK
                                        * predictors
                                                .get(j)
                                                .level()
                                                .orElseThrow()
                                                .lot()
                        : 1);
        return factors;
    }

    public <S> S run(Pass<S> pass, Work work) {
        return blocks.run(pass, work);
    }

    /** The products of every column with {@code count} vectors, whose rows are made block by block. */
    public double[][] products(int count, BlockFunction<double[][]> vectors, Work work) {
        return run(
                Sums.of(
                        count,
                        size(),
                        (sums, block, inner) -> Vectors.addProducts(sums, vectors.apply(block), block.x(), inner)),
                work);
    }

    /** Makes {@code count} vectors block by block, and keeps them whole. */
    public double[][] gather(int count, BlockFunction<double[][]> vectors, Work work) {
        requireRoom(count, work);
        return Gathering.join(run(new Gathering(vectors), work), count, Math.toIntExact(rows));
    }

    /** Refuses to hold so many whole vectors where the memory would not. */
    public void requireRoom(int count, Work work) {
        work.requireMemory(
                2.0 * Double.BYTES * count * rows,
                "Holding " + Names.count(count, "column") + " of " + rows + " rows",
                "use fewer rows");
    }

    /** One vector likewise. */
    public double[] gather(BlockFunction<double[]> vector, Work work) {
        return gather(1, block -> new double[][] {vector.apply(block)}, work)[0];
    }

    /** The design with these columns in this order, in which the fixed ones lead. */
    Design keep(int[] kept) {
        if (Arrays.equals(kept, Vectors.range(size()))) {
            return this;
        }
        return new Design(
                Arrays.stream(kept).mapToObj(predictors::get).toList(),
                (int) Arrays.stream(kept).filter(j -> j < fixed).count(),
                rows,
                weight,
                new Blocks.Picked(blocks, kept));
    }
}
