package org.selinf.engine.internal.data;

import java.io.Serializable;
import org.selinf.engine.internal.support.Work;

/**
 * {@link Sums} for a pass that draws from random streams row after row. The streams belong to the sum, and are wound on
 * to each block's first row, so a block's part is the same however the rows are split.
 */
public record StreamSums<R extends StreamSums.Streams>(Recipe<R> recipe) implements Pass<StreamSums.Run<R>> {
    /** Random streams that move along the rows. */
    public interface Streams {
        /** Passes over the draws of some rows. */
        void skip(long rows);

        /** The pass that draws from these streams. */
        Sums sums();
    }

    /** Makes the streams afresh, at the first row. */
    @FunctionalInterface
    public interface Recipe<R> extends Serializable {
        R make();
    }

    /** The streams, the row they stand at, and the totals so far. Only the totals travel. */
    public static final class Run<R> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final transient R streams;
        private final transient Sums pass;
        private final double[][] totals;
        private long row;

        private Run(R streams, Sums pass) {
            this.streams = streams;
            this.pass = pass;
            totals = pass.start();
        }

        public double[][] totals() {
            return totals;
        }
    }

    @Override
    public Run<R> start() {
        R own = recipe.make();
        return new Run<>(own, own.sums());
    }

    @Override
    public void add(Run<R> sum, Block block, Work work) {
        sum.streams.skip(block.firstRow() - sum.row);
        sum.pass.add(sum.totals, block, work);
        sum.row = block.firstRow() + block.rows();
    }

    @Override
    public void merge(Run<R> sum, Run<R> later) {
        Sums.addAll(sum.totals, later.totals);
    }

    @Override
    public double bytes() {
        return recipe.make().sums().bytes();
    }

    @Override
    public boolean prefersOneRun() {
        return true;
    }
}
