package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.run.Limits;

/**
 * What the cells of the current record say. A cell's faults (a stray quote, too many characters, bytes that are invalid
 * in the encoding) are found only by {@link #text}, so a column that is not read has none.
 *
 * <p>Where UTF-8 is only assumed, a byte that is not UTF-8 is read as Windows-1252. That needs no pass over the file to
 * find its encoding, and reads a file that was edited in both.
 */
final class Row {
    private static final char REPLACEMENT = '\ufffd';

    /** A cell of more bytes has too many characters, even if each is a doubled quote or takes four. */
    private static final int MOST_CELL_BYTES = 4 * Limits.CELL_LENGTH;

    private final RecordBuffer record;
    private final Encoding encoding;

    // The cell that was last located, and whether the last text held bytes that are not UTF-8.
    private int from;
    private int to;
    private boolean quoted;
    private boolean foreign;

    Row(RecordBuffer record) {
        this.record = record;
        encoding = record.remarks().source().encoding();
    }

    RecordBuffer record() {
        return record;
    }

    /** Finds what is inside the cell's quotes, if it has any. */
    private void locate(int cell) {
        from = record.start(cell);
        to = record.end(cell);
        trim();
        quoted = from < to && record.bytes()[from] == '"' && record.stray(cell) == null;
        from = quoted ? from + 1 : record.start(cell);
        to = quoted ? to - 1 : record.end(cell);
    }

    private void trim() {
        byte[] bytes = record.bytes();
        while (from < to && RecordBuffer.isBlank(bytes[from])) {
            from++;
        }
        while (from < to && RecordBuffer.isBlank(bytes[to - 1])) {
            to--;
        }
    }

    /** Locates and trims the cell. False if it may have more padding, from outside ASCII. */
    private boolean locateBare(int cell) {
        locate(cell);
        trim();
        return from == to || record.bytes()[from] >= 0 && record.bytes()[to - 1] >= 0;
    }

    boolean isEmpty(int cell) {
        if (!Double.isNaN(record.value(cell))) {
            return false;
        }
        return locateBare(cell) ? from == to : glance(cell).isEmpty();
    }

    /** Whether every cell is empty. */
    boolean isEmpty() {
        for (int cell = 0; cell < record.size(); cell++) {
            if (!isEmpty(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the record has no character, delimiter or quote. */
    boolean isBlankLine() {
        if (record.size() > 1 || !isEmpty(0)) {
            return false;
        }
        locate(0);
        return !quoted;
    }

    /** NaN unless the cell is a number in its plain form. */
    double plainNumber(int cell, Numbers numbers) {
        double value = record.reads(numbers.mark()) ? record.value(cell) : Double.NaN;
        return Double.isFinite(value) ? value : otherNumber(cell, numbers, value == RecordBuffer.LONG_NUMBER);
    }

    private double otherNumber(int cell, Numbers numbers, boolean digits) {
        int start = record.start(cell);
        if (digits && record.end(cell) - start <= Limits.CELL_LENGTH) {
            return numbers.rounded(record.bytes(), start, record.end(cell));
        }
        boolean bare = locateBare(cell);
        if (to - from > Limits.CELL_LENGTH) {
            return Double.NaN;
        }
        return bare ? numbers.plain(record.bytes(), from, to) : numbers.plain(glance(cell));
    }

    /** The cell without its padding, whatever its faults. Of one that is far too long, only the start. */
    String glance(int cell) {
        if (Double.isFinite(record.value(cell))) {
            from = record.start(cell);
            to = record.end(cell);
            foreign = false;
            return new String(record.bytes(), from, to - from, ISO_8859_1);
        }
        locateBare(cell);
        return strip(decode(Math.min(to, from + MOST_CELL_BYTES + 1)));
    }

    /** A {@link #glance} at each cell. */
    List<String> glances() {
        List<String> texts = new ArrayList<>(record.size());
        for (int cell = 0; cell < record.size(); cell++) {
            texts.add(glance(cell));
        }
        return texts;
    }

    /** The cell without its padding. */
    String text(int cell) {
        String text = glance(cell);
        String fault = fault(cell, text);
        if (fault != null) {
            throw record.error(fault);
        }
        noteForeignBytes();
        return text;
    }

    /** Whether {@link #text} would give the cell. */
    boolean isSound(int cell) {
        return fault(cell, glance(cell)) == null;
    }

    private String fault(int cell, String glance) {
        if (record.stray(cell) != null) {
            return record.stray(cell).fault();
        }
        if (to - from > MOST_CELL_BYTES || glance.length() > Limits.CELL_LENGTH) {
            return RecordBuffer.tooLong(cell);
        }
        return foreign && !encoding.assumed()
                ? "the text is not valid " + encoding.charset() + ". Give the file's encoding with --encoding."
                : null;
    }

    /** The whole cell with its padding, whatever its faults. */
    String verbatim(int cell) {
        locate(cell);
        String text = decode(to);
        noteForeignBytes();
        return text;
    }

    private void noteForeignBytes() {
        if (foreign && encoding.assumed() && record.remarks().raise(Remarks.Topic.WINDOWS_BYTES)) {
            record.remarks().source().noteWindowsBytes();
        }
    }

    private String decode(int end) {
        String text = new String(record.bytes(), from, end - from, UTF_8);
        foreign = false;
        if (text.indexOf(REPLACEMENT) >= 0) {
            text = decodeForeign(ByteBuffer.wrap(record.bytes(), from, end - from));
        }
        return quoted ? text.replace("\"\"", "\"") : text;
    }

    private String decodeForeign(ByteBuffer bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        CharBuffer chars = CharBuffer.allocate(bytes.remaining());
        while (decoder.decode(bytes, chars, true).isError()) {
            foreign = true;
            byte value = bytes.get();
            chars.put(encoding.assumed() ? Encoding.windowsCharacter(value) : REPLACEMENT);
        }
        return chars.flip().toString();
    }

    private static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c <= ' '
                || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff' || c == '\uffff');
    }
}
