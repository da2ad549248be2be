package org.selinf.cli.csv;

import java.io.IOException;
import java.util.Arrays;
import org.selinf.engine.run.InputException;

/** Cuts the text of a file at line ends, whether or not they are inside quotes. */
final class Chunks implements AutoCloseable {
    /** Java copies each read through a buffer of its size, which should stay in the processor's cache. */
    private static final int MOST_READ = 1 << 17;

    private final Source source;
    private final Source.Text text;
    private byte[] unfinishedLine = new byte[0];
    private volatile double fractionRead;

    Chunks(Source source, char delimiter) {
        this.source = source;
        try {
            text = source.open(delimiter);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /**
     * Adds the next lines to a chunk: about this many bytes, and at least one line. A line that is too long for a record
     * is cut off, and nothing follows it.
     *
     * @throws InputException if the file cannot be read
     */
    void appendTo(Chunk chunk, int size) {
        int start = chunk.length();
        System.arraycopy(unfinishedLine, 0, chunk.reserve(unfinishedLine.length), start, unfinishedLine.length);
        chunk.setLength(start + unfinishedLine.length);
        try {
            int cut = start;
            while (cut == start) {
                int searched = Math.max(start, chunk.length() - 1);
                if (searched - start > RecordBuffer.MOST_BYTES || !read(chunk, size)) {
                    finish(chunk, start);
                    return;
                }
                cut = lastCut(chunk, searched, start);
            }
            unfinishedLine = Arrays.copyOfRange(chunk.bytes(), cut, chunk.length());
            chunk.setLength(cut);
            fractionRead = Math.min(1, (double) text.file().position() / source.size());
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** False if the text ends first. */
    private boolean read(Chunk chunk, int size) throws IOException {
        byte[] bytes = chunk.reserve(size);
        int end = chunk.length() + size;
        while (chunk.length() < end) {
            int count = text.in().read(bytes, chunk.length(), Math.min(MOST_READ, end - chunk.length()));
            if (count < 0) {
                return false;
            }
            chunk.setLength(chunk.length() + count);
        }
        return true;
    }

    /** After the last line end from a position on. A CR in the last place may be half of one. */
    private static int lastCut(Chunk chunk, int from, int otherwise) {
        byte[] bytes = chunk.bytes();
        int at = chunk.length() - (bytes[chunk.length() - 1] == '\r' ? 2 : 1);
        while (at >= from && !Chunk.isLineEnd(bytes[at])) {
            at--;
        }
        return at < from ? otherwise : at + 1;
    }

    private void finish(Chunk chunk, int start) throws IOException {
        source.checkUnchanged();
        int length = chunk.length();
        if (length > start && !Chunk.isLineEnd(chunk.bytes()[length - 1])) {
            chunk.reserve(1)[length] = '\n';
            chunk.setLength(length + 1);
        }
        chunk.setLast(true);
        fractionRead = 1;
    }

    double fractionRead() {
        return fractionRead;
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}
