package org.selinf.cli.csv;

import org.selinf.engine.run.Execution;

/**
 * The sizes with which a file is read in bulk. None changes a cell.
 *
 * @param chunkBytes how much of the file a thread takes at a time
 * @param mostRows the most in a batch
 * @param chunks how many may be in hand at once
 */
record BatchPlan(int chunkBytes, int mostRows, int chunks) {
    /** A chunk and its numbers then fit the second cache of a core. */
    private static final int USUAL_BYTES = 1 << 18;

    /** With some to spare, eight rows fill a line of the cache for each column of a wide table. */
    private static final int WIDE_ROWS = 10;

    private static final int CHUNKS_A_THREAD = 3;
    private static final int MEMORY_SHARE = 12;

    /** The bytes that a thread needs for each column of a record, whether it is read or not. */
    private static final int COLUMN_BYTES = 56;

    static BatchPlan of(int rowBytes, int columns, int wanted, Execution execution) {
        long budget = execution.memory() / MEMORY_SHARE;
        long eachRow = rowBytes + (long) Double.BYTES * (wanted + 1);
        long rows = Math.max(USUAL_BYTES / rowBytes, WIDE_ROWS);
        rows = Math.max(1, Math.min(rows, Math.min(budget / (2 * eachRow), RecordBuffer.MOST_BYTES / rowBytes)));
        long chunks = budget / (rows * eachRow + (long) COLUMN_BYTES * columns);
        long useful = execution.threads() == 1 ? 1 : (long) CHUNKS_A_THREAD * execution.threads();
        // Later rows may be shorter than the first, but none has fewer bytes than cells.
        long mostRows = Math.min(rows * rowBytes / columns + 1, Math.max(2 * rows, USUAL_BYTES / columns));
        return new BatchPlan((int) (rows * rowBytes), (int) mostRows, (int) Math.max(1, Math.min(chunks, useful)));
    }
}
