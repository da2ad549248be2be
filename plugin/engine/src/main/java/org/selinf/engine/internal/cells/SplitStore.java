package org.selinf.engine.internal.cells;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.SplitTable;

/** The cells of a {@link SplitTable}, kept where its parts are. */
final class SplitStore implements CellStore {
    private final SplitTable.Parts<Pack> parts;
    private final Digests digests = new Digests();

    SplitStore(SplitTable table, Layout layout) {
        parts = table.pack(
                layout.ascending(),
                new Packing(table.columns().stream().map(Column::type).toList(), layout));
    }

    /** The work of one task on another machine, which the cluster cancels in its own way. */
    private static Work remote() {
        return new Work(Execution.withDefaults().withThreads(1), Phase.READING);
    }

    /** The digest is taken once, so that a pass can check the cells without a look at them. */
    private record Pack(Cells cells, long digest) implements Serializable {}

    private record Packing(List<ColumnType> types, Layout layout) implements SplitTable.Packer<Pack> {
        @Override
        public Iterator<Pack> pack(RowCursor rows) {
            List<Column> table =
                    types.stream().map(type -> new Column("", type)).toList();
            CellPacker blocks = new CellPacker(BatchCursor.over(rows, table, layout.ascending()), layout, remote());
            return new Iterator<>() {
                private int position;

                @Override
                public boolean hasNext() {
                    return blocks.hasNext();
                }

                @Override
                public Pack next() {
                    Cells cells = blocks.next();
                    return new Pack(cells, cells.digest(0, position++));
                }
            };
        }
    }

    private record Checked<S>(S sum, long digest) implements Serializable {}

    private record Checking<S>(Fold<Cells, S> fold) implements SplitTable.Fold<Pack, Checked<S>> {
        @Override
        public Checked<S> sum(int part, Iterator<Pack> packs) {
            long[] digest = {0};
            S sum = fold.start();
            Iterator<Cells> blocks = new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return packs.hasNext();
                }

                @Override
                public Cells next() {
                    Pack pack = packs.next();
                    digest[0] += Cells.mix(pack.digest() + part);
                    return pack.cells();
                }
            };
            fold.add(sum, part, blocks, remote());
            return new Checked<>(sum, digest[0]);
        }

        @Override
        public Checked<S> merge(Checked<S> earlier, Checked<S> later) {
            fold.merge(earlier.sum(), later.sum());
            return new Checked<>(earlier.sum(), earlier.digest() + later.digest());
        }
    }

    @Override
    public <S> S fold(Fold<Cells, S> fold, Work work) {
        work.check();
        Checked<S> result = parts.fold(new Checking<>(fold), work.execution());
        if (!digests.agree(result.digest())) {
            throw new InputException("The rows or their order changed when a lost part of the table was read again. "
                    + "Give them a fixed order, as by sorting on a unique key, and run the analysis again.");
        }
        return result.sum();
    }

    @Override
    public String locate(long row, Work work) {
        return "row " + (row + 1);
    }

    @Override
    public void close() {
        parts.close();
    }
}
