package org.selinf.engine.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;

/**
 * Centred predictors of unit length, read a block at a time from memory or from the source.
 *
 * @param fixed how many leading columns are neither penalised nor randomised: the intercept, then the covariates that
 *     are always in the model; the rest are the candidates
 */
public record Design(List<Predictor> predictors, int fixed, long rows, Blocks blocks) {
    /** One pass over the rows. */
    @FunctionalInterface
    public interface Blocks {
        void forEach(Work work, Consumer<Block> action);
    }

    public int size() {
        return predictors.size();
    }

    public int candidates() {
        return size() - fixed;
    }

    public String name(int index) {
        return predictors.get(index).name();
    }

    public List<String> names() {
        return predictors.stream().map(Predictor::name).toList();
    }

    /** The products of every column with {@code count} vectors, whose rows are made block by block. */
    public double[][] products(int count, Function<Block, double[][]> vectors, Work work) {
        double[][] sums = new double[count][size()];
        blocks.forEach(work, block -> Vectors.addProducts(sums, vectors.apply(block), block.x(), work));
        return sums;
    }

    /** The design with only these columns, given in ascending order. */
    Design keep(int[] kept) {
        if (kept.length == size()) {
            return this;
        }
        return new Design(
                Arrays.stream(kept).mapToObj(predictors::get).toList(),
                (int) Arrays.stream(kept).filter(j -> j < fixed).count(),
                rows,
                (work, action) -> blocks.forEach(
                        work,
                        block -> action.accept(new Block(block.index(), Vectors.pick(block.x(), kept), block.y()))));
    }
}
