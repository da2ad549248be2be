package org.selinf.cli.csv;

import java.util.Arrays;

/** Whole lines of a file, as UTF-8, in a buffer that is used again. The last byte ends a line. */
final class Chunk {
    private byte[] bytes = new byte[0];
    private int length;
    private boolean last;

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    /** Whether the file ends here. */
    boolean isLast() {
        return last;
    }

    /** The buffer, with room for this many bytes after the {@link #length}. */
    byte[] reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, length + more + (length + more) / 4);
        }
        return bytes;
    }

    void setLength(int value) {
        length = value;
    }

    void setLast(boolean value) {
        last = value;
    }

    /** Adds the other's bytes from a position on. */
    void append(Chunk other, int from) {
        int count = other.length - from;
        System.arraycopy(other.bytes, from, reserve(count), length, count);
        length += count;
        last = other.last;
    }

    /** Forgets the bytes before a position. */
    void discard(int before) {
        length -= before;
        System.arraycopy(bytes, before, bytes, 0, length);
    }

    /** Empties it, and lets go of a buffer that a long line has grown past this size. */
    void clear(int mostKept) {
        length = 0;
        last = false;
        if (bytes.length > mostKept) {
            bytes = new byte[0];
        }
    }

    static boolean isLineEnd(int b) {
        return b == '\n' || b == '\r';
    }
}
