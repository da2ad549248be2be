package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.Iterator;
import java.util.function.Consumer;
import org.selinf.engine.internal.cells.Fold;
import org.selinf.engine.internal.support.Work;

/** A {@link Pass} as work on the parts of a table, whose items become blocks on the way. */
record PassFold<B, S>(Pass<S> pass, Maker<B> maker) implements Fold<B, S> {
    /** Hands out the blocks of a part in order. */
    interface Maker<B> extends Serializable {
        void forEach(int part, Iterator<B> items, Work work, Consumer<Block> action);
    }

    /** For items that are blocks already. */
    record AsTheyAre() implements Maker<Block> {
        @Override
        public void forEach(int part, Iterator<Block> items, Work work, Consumer<Block> action) {
            while (items.hasNext()) {
                work.check();
                action.accept(items.next());
            }
        }
    }

    @Override
    public S start() {
        return pass.start();
    }

    @Override
    public void add(S sum, int part, Iterator<B> items, Work work) {
        maker.forEach(part, items, work, block -> pass.add(sum, block, work));
    }

    @Override
    public void merge(S sum, S later) {
        pass.merge(sum, later);
    }

    @Override
    public double bytes() {
        return pass.bytes();
    }

    @Override
    public boolean prefersOneRun() {
        return pass.prefersOneRun();
    }
}
