package org.selinf.benchmarks.study;

import java.util.Arrays;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.support.Draws;

/** Rows divided at random. */
record Split(Frame training, Frame heldOut) {
    static Split of(Frame rows, int training, Draws draws) {
        int[] order = Replications.shuffled(rows.rows(), draws);
        return new Split(
                rows.pick(Arrays.copyOf(order, training)),
                rows.pick(Arrays.copyOfRange(order, training, order.length)));
    }
}
