package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.cells.CellStore;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.cells.ThreadedFold;
import org.selinf.engine.internal.support.Work;

/** Where a design's blocks come from: they are held, or made from the stored cells for each pass. */
public sealed interface Blocks {
    <S> S run(Pass<S> pass, Work work);

    /** Holds them if they fit a share of the memory, in the arrays of the cells. */
    private static Optional<Blocks> held(List<List<Cells>> cells, Encoding encoding, Work work) {
        if (encoding.bytes() > CellStore.SHARE_OF_MEMORY * work.execution().memory()) {
            return Optional.empty();
        }
        return Optional.of(new Held(work.quiet().map(cells.size(), part -> {
            List<Block> blocks = new ArrayList<>();
            encoding.forEach(part, cells.get(part).iterator(), true, work, blocks::add);
            cells.get(part).clear();
            return blocks;
        })));
    }

    static Blocks of(CellStore store, Encoding encoding, Work work) {
        return store.held().flatMap(cells -> held(cells, encoding, work)).orElseGet(() -> new Stored(store, encoding));
    }

    /** The blocks of each part. */
    record Held(List<List<Block>> parts) implements Blocks {
        @Override
        public <S> S run(Pass<S> pass, Work work) {
            return ThreadedFold.run(new PassFold<>(pass, new PassFold.AsTheyAre()), parts, 0, work.quiet());
        }
    }

    /** Cells, and how they become blocks. */
    record Stored(CellStore store, Encoding encoding) implements Blocks {
        @Override
        public <S> S run(Pass<S> pass, Work work) {
            return store.fold(new PassFold<>(pass, encoding), work);
        }
    }

    /** Some columns of other blocks. */
    record Picked(Blocks all, int[] columns) implements Blocks {
        @Override
        public <S> S run(Pass<S> pass, Work work) {
            return all.run(new PickedPass<>(pass, columns), work);
        }
    }
}
