package org.selinf.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.apache.spark.storage.StorageLevel;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.SplitTable;
import org.selinf.engine.table.SplitTable.Fold;

/** The packs of each partition, in the executors' memory or on their disks. */
final class SparkParts<B extends Serializable> implements SplitTable.Parts<B> {
    private final Partitions<Attempt<B>> packs;

    /** The first pass does the packing. */
    <T> SparkParts(Partitions<T> rows, Packing<T, B> packing) {
        packs = rows.map(items -> new UntilFault<>(() -> packing.start(items)));
        packs.rdd().setName("Selective inference").persist(StorageLevel.MEMORY_AND_DISK());
    }

    /** Turns what a partition holds into packs. */
    interface Packing<T, B> extends Serializable {
        Iterator<B> start(Iterator<T> items);
    }

    @Override
    public <S extends Serializable> S fold(Fold<B, S> fold, Execution execution) {
        return UnreadableFile.asBadInput(
                () -> TreeFold.run(packs, new MappedFold<Attempt<B>, B, S>(Attempt::get, fold), execution));
    }

    @Override
    public void close() {
        if (!packs.rdd().context().isStopped()) {
            packs.rdd().unpersist(false);
        }
    }

    /** Spark stores a whole partition before a pass sees any of it, so a fault is stored too, as the last pack. */
    private static final class UntilFault<B extends Serializable> implements Iterator<Attempt<B>> {
        private final Supplier<Iterator<B>> start;
        private Iterator<B> source;
        private Attempt<B> ahead;

        UntilFault(Supplier<Iterator<B>> start) {
            this.start = start;
            ahead = Attempt.of(this::fetch);
        }

        private B fetch() {
            if (source == null) {
                source = start.get();
            }
            return source.hasNext() ? source.next() : null;
        }

        @Override
        public boolean hasNext() {
            return ahead != null && (ahead.failed() || ahead.get() != null);
        }

        @Override
        public Attempt<B> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Attempt<B> pack = ahead;
            ahead = pack.failed() ? null : Attempt.of(this::fetch);
            return pack;
        }
    }
}
