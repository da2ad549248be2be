package org.selinf.engine.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.RowSource;

/** Keeps nothing, and reads the source for each pass. Its parts are those of a {@link LocalStore}, and so are its sums. */
final class RereadStore implements CellStore {
    private final RowSource source;
    private final Layout layout;
    private final Digests digests = new Digests();

    RereadStore(RowSource source, Layout layout) {
        this.source = source;
        this.layout = layout;
    }

    @Override
    public <S> S fold(Fold<Cells, S> fold, Work work) {
        S total = fold.start();
        long digest = 0;
        try (BatchCursor batches = source.batches(layout.ascending(), work.execution())) {
            CellPacker blocks = new CellPacker(batches, layout, work);
            for (int part = 0; blocks.hasNext(); part++) {
                List<Cells> cells = new ArrayList<>();
                while (cells.size() < layout.blocksInPart() && blocks.hasNext()) {
                    cells.add(blocks.next());
                    digest += cells.get(cells.size() - 1).digest(part, cells.size());
                }
                S sum = part == 0 || fold.prefersOneRun() ? total : fold.start();
                fold.add(sum, part, cells.iterator(), work.quiet());
                if (sum != total) {
                    fold.merge(total, sum);
                }
            }
        }
        if (!digests.agree(digest)) {
            throw CellStore.changed();
        }
        return total;
    }

    @Override
    public String locate(long row, Work work) {
        return source.locate(row, work.execution());
    }

    @Override
    public void close() {
        // Each pass closes its own cursor.
    }
}
