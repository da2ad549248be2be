package org.selinf.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/** The cells of the current record, without their padding, in one buffer that every record reuses. */
final class RecordBuffer extends AbstractBaseCsvCallbackHandler<RecordBuffer> {
    /** Room for the most columns at 80 characters each, yet a small part of any heap. */
    private static final int MOST_CHARACTERS = 80 * Limits.COLUMNS;

    private final Source source;
    private char[] chars = new char[1 << 12];
    private int[] bounds = new int[1 << 8];
    private final Map<Integer, String> padded = new HashMap<>();
    private boolean keepsPadding;
    private boolean lastQuoted;
    private int size;
    private boolean tooWide;

    RecordBuffer(Source source) {
        this.source = source;
    }

    @Override
    protected void handleBegin(long line) {
        size = 0;
        padded.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        int from = offset;
        int to = offset + length;
        if (quoted && length > 0 && buffer[to - 1] == Decoder.END) {
            throw error("the quote that opens cell " + (index + 1) + " is never closed.");
        }
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        lastQuoted = quoted;
        if (keepsPadding && to - from < length) {
            padded.put(index, new String(buffer, offset, length));
        }
        int start = bounds[index];
        int end = start + to - from;
        if (index + 1 == bounds.length || end > chars.length) {
            grow(index, end);
        }
        System.arraycopy(buffer, from, chars, start, to - from);
        bounds[index + 1] = end;
        size = index + 1;
    }

    private static boolean isPadding(char c) {
        return c <= ' '
                || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff' || c == Decoder.END);
    }

    private void grow(int index, int end) {
        tooWide = index >= Limits.COLUMNS || end > MOST_CHARACTERS;
        if (tooWide) {
            throw error("a row may have at most " + Limits.COLUMNS + " cells and " + MOST_CHARACTERS
                    + " characters. Remove columns, or check that the lines of the file have ends.");
        }
        if (index + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.min(2 * bounds.length, Limits.COLUMNS + 1));
        }
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, Math.min(2 * end, MOST_CHARACTERS));
        }
    }

    @Override
    protected RecordBuffer buildRecord() {
        return this;
    }

    /** The line on which the record starts. */
    long line() {
        return getStartingLineNumber();
    }

    int size() {
        return size;
    }

    /** The characters in all its cells. */
    int length() {
        return bounds[size];
    }

    /** Whether reading stopped at the limit on a row's size. */
    boolean tooWide() {
        return tooWide;
    }

    boolean isEmpty(int cell) {
        return bounds[cell] == bounds[cell + 1];
    }

    String text(int cell) {
        return new String(chars, bounds[cell], bounds[cell + 1] - bounds[cell]);
    }

    void keepPadding() {
        keepsPadding = true;
    }

    /** The cell with its padding, if that is kept. */
    String verbatim(int cell) {
        String text = padded.get(cell);
        return text == null ? text(cell) : text;
    }

    /** Whether the record has no character, delimiter or quote. */
    boolean isBlankLine() {
        return length() == 0 && size <= 1 && !lastQuoted;
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** NaN unless the cell is a number in its plain form. */
    double plainNumber(int cell, Numbers numbers) {
        return numbers.plain(chars, bounds[cell], bounds[cell + 1]);
    }

    InputException error(String cause) {
        return source.error(line(), cause);
    }
}
