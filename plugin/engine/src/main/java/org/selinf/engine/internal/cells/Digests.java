package org.selinf.engine.internal.cells;

import java.util.OptionalLong;

/** Refuses a table whose cells or their order differ from one pass to the next. */
final class Digests {
    private OptionalLong first = OptionalLong.empty();

    /** Given the sum of {@link Cells#digest} over a pass. */
    synchronized boolean agree(long digest) {
        if (first.isEmpty()) {
            first = OptionalLong.of(digest);
        }
        return first.getAsLong() == digest;
    }
}
