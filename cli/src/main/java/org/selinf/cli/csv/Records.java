package org.selinf.cli.csv;

import org.selinf.engine.run.InputException;

/** The records of a chunk that are not blank, one after another. Every failure is an {@link InputException}. */
final class Records {
    /** Where the lines after a chunk come from. */
    interface Supply {
        /** Adds at least one line, or marks the chunk as the last. */
        void extend(Chunk chunk);
    }

    private final RecordBuffer record;
    private final Row row;
    private final Chunk chunk = new Chunk();
    private int position;
    private long line = 1;
    private int keptWidth = Integer.MAX_VALUE;

    Records(Remarks remarks, char delimiter, DecimalMark mark) {
        record = new RecordBuffer(remarks, delimiter, mark);
        row = new Row(record);
    }

    /** The current record; the same object throughout. */
    Row row() {
        return row;
    }

    Chunk chunk() {
        return chunk;
    }

    /** Where the next record starts in the chunk. */
    int position() {
        return position;
    }

    /** The line on which the next record starts. */
    long line() {
        return line;
    }

    /** Goes to the start of the chunk, which is taken to be on this line. */
    void rewind(long firstLine) {
        position = 0;
        line = firstLine;
    }

    /** Whether no byte of the chunk is left. */
    boolean isUsedUp() {
        return position == chunk.length();
    }

    /** From here on a record with this many empty cells is not blank. */
    void keepEmptyRows(int width) {
        keptWidth = width;
    }

    /** False if the chunk holds no further record whole. */
    boolean nextInChunk() {
        while (!isUsedUp()) {
            int end = record.split(chunk, position, line);
            if (end == RecordBuffer.UNFINISHED) {
                return false;
            }
            passLineEnd(end);
            line += record.lines();
            if (!row.isEmpty() || record.size() >= keptWidth && !row.isBlankLine()) {
                return true;
            }
        }
        return false;
    }

    private void passLineEnd(int at) {
        byte[] bytes = chunk.bytes();
        position = at + (bytes[at] == '\r' && at + 1 < chunk.length() && bytes[at + 1] == '\n' ? 2 : 1);
    }

    boolean next(Supply supply) {
        while (!nextInChunk()) {
            if (!refill(supply)) {
                return false;
            }
        }
        return true;
    }

    /** False at the end of the file. An unfinished record is split again only when twice as much of it is there. */
    boolean refill(Supply supply) {
        if (chunk.isLast()) {
            return false;
        }
        chunk.discard(position);
        position = 0;
        int wanted = Math.min(2 * chunk.length(), RecordBuffer.MOST_BYTES);
        do {
            supply.extend(chunk);
        } while (chunk.length() < wanted && !chunk.isLast());
        return true;
    }

    /** Passes over lines, whatever quotes they hold. */
    void skipTo(long firstLine, Supply supply) {
        while (line < firstLine) {
            if (!isUsedUp()) {
                int at = position;
                while (!Chunk.isLineEnd(chunk.bytes()[at])) {
                    at++;
                }
                passLineEnd(at);
                line++;
            } else if (!refill(supply)) {
                throw record.remarks().source().error("the file ends before line " + firstLine + ".");
            }
        }
    }
}
