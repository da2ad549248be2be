package org.selinf.engine.internal.data;

import java.io.Serializable;
import org.selinf.engine.internal.support.Work;

/**
 * One pass over the rows, as a value. It holds nothing that changes: all that it learns goes into a sum of type S, so
 * any runs of consecutive blocks can be summed apart and merged in their order. To run on a cluster, it and its sums must be
 * serializable, and so it captures no {@link Design} or {@link Dataset}.
 */
public interface Pass<S> extends Serializable {
    /** The sum of no rows. */
    S start();

    /** Adds a block that follows those in the sum. */
    void add(S sum, Block block, Work work);

    /** Adds to a sum that of the rows that follow. */
    void merge(S sum, S later);

    /** About how much memory one sum takes. */
    double bytes();

    /** True where a sum that does not start at the first row must replay a random stream to get there. */
    default boolean prefersOneRun() {
        return false;
    }
}
