package org.selinf.engine.internal.cells;

import java.io.Serializable;
import java.util.Iterator;
import org.selinf.engine.internal.support.Work;

/**
 * Work on the parts of a table, as a value. It holds nothing that changes: all that it learns goes into a sum of type S,
 * so parts can be summed apart and merged in their order.
 *
 * @param <B> the blocks of a part
 */
public interface Fold<B, S> extends Serializable {
    /** The sum of no rows. */
    S start();

    /** Adds a part, counted from 0, that follows those in the sum. */
    void add(S sum, int part, Iterator<B> blocks, Work work);

    /** Adds to a sum that of the rows that follow. */
    void merge(S sum, S later);

    /** About how much memory one sum takes. */
    double bytes();

    /** True where one machine should add all the parts to one sum. */
    default boolean prefersOneRun() {
        return false;
    }
}
