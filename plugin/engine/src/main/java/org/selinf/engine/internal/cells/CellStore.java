package org.selinf.engine.internal.cells;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.InputException;

/** The cells of a table, for any number of passes. Closing it frees its file, or the cluster's memory. */
public interface CellStore extends AutoCloseable {
    /** Of the memory, for holding a table. */
    double SHARE_OF_MEMORY = 0.35;

    <S> S fold(Fold<Cells, S> fold, Work work);

    /** Where a row, counted from 0, is for the user. It may read the source again, so only a message should ask. */
    String locate(long row, Work work);

    /** The blocks of each part, where all are in this machine's memory. Whoever changes them must fold no more. */
    default Optional<List<List<Cells>>> held() {
        return Optional.empty();
    }

    @Override
    void close();

    /** The error for rows that differ between passes. */
    static InputException changed() {
        return new InputException("The table changed while it was being read. Run the analysis again.");
    }
}
