package org.selinf.engine.internal.data;

import java.util.function.Function;
import java.util.function.Supplier;
import org.selinf.engine.internal.support.Work;

/**
 * {@link Sums} for a pass that draws from random streams row after row. The streams belong to the sum, and are wound on
 * to each block's first row, so a block's part is the same however the rows are split.
 *
 * @param streams makes them afresh, at the first row
 */
public record StreamSums<R extends StreamSums.Streams>(Supplier<R> streams, Function<R, Sums> sums)
        implements Pass<StreamSums.Run<R>> {
    /** Random streams that move along the rows. */
    public interface Streams {
        /** Passes over the draws of some rows. */
        void skip(long rows);
    }

    /** The streams, the row they stand at, and the totals so far. */
    public static final class Run<R> {
        private final R streams;
        private final Sums pass;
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
        R own = streams.get();
        return new Run<>(own, sums.apply(own));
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
        return sums.apply(streams.get()).bytes();
    }

    @Override
    public boolean prefersOneRun() {
        return true;
    }
}
