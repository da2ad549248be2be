package org.selinf.cli.csv;

/** One reading of a file's records, on one thread. */
final class Pass implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 16;

    private final Chunks chunks;
    private final Records records;
    private final Records.Supply supply;

    /** Starts on a line, counted from 1. */
    Pass(Source source, char delimiter, DecimalMark mark, long firstLine) {
        this(source, delimiter, mark, firstLine, CHUNK_BYTES);
    }

    Pass(Source source, char delimiter, DecimalMark mark, long firstLine, int chunkBytes) {
        records = new Records(new Remarks(source), delimiter, mark);
        Chunks opened = new Chunks(source, delimiter);
        chunks = opened;
        supply = chunk -> opened.appendTo(chunk, chunkBytes);
        try {
            records.skipTo(firstLine, supply);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    boolean next() {
        return records.next(supply);
    }

    Records records() {
        return records;
    }

    Chunks chunks() {
        return chunks;
    }

    @Override
    public void close() {
        chunks.close();
    }
}
