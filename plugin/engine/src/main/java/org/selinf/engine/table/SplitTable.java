package org.selinf.engine.table;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.selinf.engine.run.Execution;

/**
 * A table in parts that lie on other machines. Its rows are those of the first part, then those of the second, and so on.
 * The engine sends its work to the parts, and only sums come back.
 */
public interface SplitTable {
    List<Column> columns();

    /**
     * Has each part pack its rows, and keep the packs for the passes to come. A part that loses them packs them again.
     *
     * @param columns the positions that the packer will ask for, ascending
     */
    <B extends Serializable> Parts<B> pack(int[] columns, Packer<B> packer);

    /** Turns one part's rows into packs, as they are asked for. */
    @FunctionalInterface
    interface Packer<B> extends Serializable {
        Iterator<B> pack(RowCursor rows);
    }

    /** The packs of every part. Closing it lets them go. */
    interface Parts<B> extends AutoCloseable {
        /** Sums each part, of which there is at least one, and merges neighbouring sums until one is left. */
        <S extends Serializable> S fold(Fold<B, S> fold, Execution execution);

        @Override
        void close();
    }

    /** One pass. Several threads may use it at once. */
    interface Fold<B, S> extends Serializable {
        /** The sum of the part with this number, counted from 0. */
        S sum(int part, Iterator<B> packs);

        /** The sum of two runs of parts, one straight after the other. It may change and return the first. */
        S merge(S earlier, S later);
    }
}
