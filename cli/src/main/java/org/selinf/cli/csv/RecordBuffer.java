package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * Splits one record after another into cells, which stay in their chunk. Short plain numbers are read on the way.
 *
 * <p>A quote opens a cell only if the quote that closes it ends the cell. Any other is stray: it splits as a letter would,
 * and is a fault of that cell alone.
 */
final class RecordBuffer {
    /** Room for the most columns at 160 bytes each, yet a small part of any heap. */
    static final int MOST_BYTES = 32 << 20;

    /** From {@link #split}: a quote is still open where the chunk ends. */
    static final int UNFINISHED = -1;

    /** As a {@link #value}: digits with at most a minus and a mark, but too many for one division. */
    static final double LONG_NUMBER = Double.POSITIVE_INFINITY;

    private static final int NO_BYTE = 256;

    /** Short runs make many calls, so Java compiles the loop early, and once, even for a few wide rows. */
    private static final int RUN = 128;

    /**
     * A quote that opens no cell.
     *
     * @param follower what comes after the quote that would have closed it, and after any spaces; 0 if there is none
     */
    record Stray(String fault, int follower) {}

    private final Remarks remarks;
    private final byte[] delimiter;
    private final int delimiterByte;
    private final int markByte;
    private final SortedMap<Integer, Stray> strays = new TreeMap<>();
    private byte[] bytes;
    private int[] starts = new int[2 * RUN];
    private double[] values = new double[2 * RUN];
    private int size;
    private long line;
    private int innerLineEnds;
    private boolean tooWide;

    RecordBuffer(Remarks remarks, char delimiter, DecimalMark mark) {
        this.remarks = remarks;
        this.delimiter = String.valueOf(delimiter).getBytes(UTF_8);
        delimiterByte = this.delimiter.length == 1 ? delimiter : NO_BYTE;
        markByte = mark.symbol() == delimiter ? NO_BYTE : mark.symbol();
    }

    /** Takes the record that starts at a position and on a line. Returns where its line end is, or {@link #UNFINISHED}. */
    int split(Chunk chunk, int from, long firstLine) {
        bytes = chunk.bytes();
        line = firstLine;
        size = 0;
        innerLineEnds = 0;
        if (!strays.isEmpty()) {
            strays.clear();
        }
        int at = from;
        while (true) {
            at = takeNumbers(at);
            if (!endsCell(at)) {
                values[size] = Double.NaN;
                at = endOfText(chunk, at);
                if (at == UNFINISHED) {
                    return at;
                }
            }
            if (++size + RUN + 1 >= starts.length || size > Limits.COLUMNS || at - from > MOST_BYTES) {
                grow(at - from);
            }
            if (Chunk.isLineEnd(bytes[at])) {
                starts[size] = at + delimiter.length;
                return at;
            }
            at += delimiter.length;
        }
    }

    /**
     * Takes a run of cells that are empty or plain numbers; nearly every byte of a table comes this way. It stops within
     * the cell at {@link #size}, at the first byte that is no part of a number, having set that cell's start and value.
     */
    private int takeNumbers(int from) {
        byte[] text = bytes;
        int[] cellStarts = starts;
        double[] cellValues = values;
        int cell = size;
        int lastCell = cell + RUN;
        int at = from;
        while (true) {
            cellStarts[cell] = at;
            // Signs are as good as random, so a branch on one would be mispredicted half of the time.
            int minus = ((text[at] & 0xff ^ '-') - 1) >>> 31;
            at += minus;
            int first = at;
            long digits = 0;
            int next;
            while ((next = text[at]) >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
                at++;
            }
            int count = at - first;
            int decimals = 0;
            if (next == markByte) {
                first = ++at;
                while ((next = text[at]) >= '0' && next <= '9') {
                    digits = 10 * digits + (next - '0');
                    at++;
                }
                decimals = at - first;
                count += decimals;
            }
            cellValues[cell] = count == 0
                    ? Double.NaN
                    : count > Numbers.EXACT_DIGITS ? LONG_NUMBER : Numbers.exact(digits, decimals, minus);
            if (next != delimiterByte || cell == lastCell) {
                size = cell;
                return at;
            }
            at++;
            cell++;
        }
    }

    private int endOfText(Chunk chunk, int from) {
        int first = skipBlanks(starts[size]);
        return bytes[first] == '"' ? endOfQuoted(chunk, first) : endOfUnquoted(from);
    }

    private int endOfUnquoted(int from) {
        int at = from;
        byte[] text = bytes;
        byte first = delimiter[0];
        // A line end is a control character, so most bytes are cleared without a call.
        while (text[at] > '\r' && text[at] != first || !endsCell(at)) {
            at++;
        }
        return at;
    }

    private int endOfQuoted(Chunk chunk, int opening) {
        int limit = Math.min(chunk.length(), starts[0] + MOST_BYTES);
        int lineEnds = 0;
        int at = opening + 1;
        for (; at < limit; at++) {
            byte b = bytes[at];
            if (b == '"') {
                if (bytes[at + 1] != '"') {
                    break;
                }
                at++;
            } else if (b == '\r' || b == '\n' && bytes[at - 1] != '\r') {
                lineEnds++;
            }
        }
        boolean closed = at < limit;
        if (closed) {
            int end = skipBlanks(at + 1);
            if (endsCell(end)) {
                innerLineEnds += lineEnds;
                return end;
            }
        } else if (!chunk.isLast() && limit < starts[0] + MOST_BYTES) {
            return UNFINISHED;
        }
        strays.put(size, new Stray(strayFault(closed, at - opening - 1), closed ? follower(at) : 0));
        return endOfUnquoted(opening);
    }

    private int follower(int quote) {
        int at = quote + 1;
        while (bytes[at] == ' ') {
            at++;
        }
        return bytes[at];
    }

    private String strayFault(boolean closed, int length) {
        if (length > Limits.CELL_LENGTH) {
            return tooLong(size);
        }
        return closed
                ? "cell " + (size + 1) + " has text after its closing quote. Close every quoted cell, "
                        + "and write a quote inside one twice."
                : "the quote that opens cell " + (size + 1) + " is never closed.";
    }

    static String tooLong(int cell) {
        return "cell " + (cell + 1) + " is longer than " + Limits.CELL_LENGTH
                + " characters. Look for a quote that is never closed, or shorten the cell.";
    }

    private int skipBlanks(int from) {
        int at = from;
        while (isBlank(bytes[at]) && !endsCell(at)) {
            at++;
        }
        return at;
    }

    /** A space or a control character. */
    static boolean isBlank(byte b) {
        return (b & 0xff) <= ' ';
    }

    private boolean endsCell(int at) {
        return isDelimiter(at) || Chunk.isLineEnd(bytes[at]);
    }

    private boolean isDelimiter(int at) {
        if (bytes[at] != delimiter[0]) {
            return false;
        }
        for (int i = 1; i < delimiter.length; i++) {
            if (bytes[at + i] != delimiter[i]) {
                return false;
            }
        }
        return true;
    }

    private void grow(int length) {
        tooWide = size > Limits.COLUMNS || length > MOST_BYTES;
        if (tooWide) {
            throw error("a row may have at most " + Limits.COLUMNS + " cells and " + (MOST_BYTES >> 20)
                    + " MB. Remove columns, or check that the lines of the file have ends.");
        }
        starts = Arrays.copyOf(starts, 2 * starts.length);
        values = Arrays.copyOf(values, starts.length);
    }

    /** The line on which the record starts. */
    long line() {
        return line;
    }

    /** How many lines it covers. */
    int lines() {
        return innerLineEnds + 1;
    }

    /** Whether each of its lines would split into this many cells if quotes meant nothing. */
    boolean everyLineHas(int cells) {
        int count = 1;
        for (int at = starts[0]; at <= end(size - 1); at++) {
            if (isDelimiter(at)) {
                count++;
            } else if (Chunk.isLineEnd(bytes[at]) && !(at > 0 && bytes[at - 1] == '\r' && bytes[at] == '\n')) {
                if (count != cells) {
                    return false;
                }
                count = 1;
            }
        }
        return true;
    }

    int size() {
        return size;
    }

    /** Whether reading stopped at the limit on a row's size. */
    boolean tooWide() {
        return tooWide;
    }

    /** The buffer in which {@link #start} and {@link #end} count. */
    byte[] bytes() {
        return bytes;
    }

    /** Where the cell starts, with its padding and quotes. */
    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return starts[cell + 1] - delimiter.length;
    }

    /** The cell's value if splitting read it, {@link #LONG_NUMBER}, or NaN, which says nothing about the cell. */
    double value(int cell) {
        return values[cell];
    }

    /** Whether {@link #value} holds for this mark. */
    boolean reads(DecimalMark mark) {
        return markByte == mark.symbol() || markByte == NO_BYTE;
    }

    /** The cell's stray quote, or null. */
    Stray stray(int cell) {
        return strays.isEmpty() ? null : strays.get(cell);
    }

    Optional<Stray> firstStray() {
        return strays.isEmpty() ? Optional.empty() : Optional.of(strays.get(strays.firstKey()));
    }

    Remarks remarks() {
        return remarks;
    }

    InputException error(String cause) {
        return remarks.error(line, cause);
    }
}
