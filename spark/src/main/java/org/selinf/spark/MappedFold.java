package org.selinf.spark;

import java.io.Serializable;
import java.util.Iterator;
import org.selinf.engine.table.SplitTable.Fold;

/** A fold over packs that are stored inside something else. */
record MappedFold<W, B, S>(Unwrapper<W, B> unwrapper, Fold<B, S> fold) implements Fold<W, S> {
    interface Unwrapper<W, B> extends Serializable {
        B unwrap(W stored);
    }

    @Override
    public S sum(int part, Iterator<W> packs) {
        return fold.sum(part, new Iterator<>() {
            @Override
            public boolean hasNext() {
                return packs.hasNext();
            }

            @Override
            public B next() {
                return unwrapper.unwrap(packs.next());
            }
        });
    }

    @Override
    public S merge(S earlier, S later) {
        return fold.merge(earlier, later);
    }
}
