package org.selinf.cli.csv;

import java.util.regex.Pattern;
import org.selinf.engine.table.ColumnType;

/** What the first cells of a column look like, and so its type. */
final class ColumnProfile {
    private static final String TIME = "\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]m|z|utc|gmt|[+-]\\d\\d:?\\d\\d)?";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
    private static final String DATE = String.join(
            "|",
            "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?",
            "\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(\\d\\d)?",
            "\\d\\d?\\.?[- ]?" + MONTH + "[- ,]{0,2}\\d\\d(\\d\\d)?",
            MONTH + " \\d\\d?,? \\d{4}");
    private static final String LIST = "\\[[^\\[\\]]*+\\]";
    private static final Pattern OTHER =
            Pattern.compile("(?i)(" + DATE + ")([t, ]{1,2}" + TIME + ")?|" + TIME + "|" + LIST);

    /** Codes such as 1, 2, A, B are categories; more different numbers than this are measurements. */
    private static final int FEW_CODES = 8;

    private long numbers;
    private long words;
    private long others;
    private long placeholders;

    // One bit for each value, by its hash: a count of distinct values that is rough but needs no memory.
    private long numberBits;
    private long wordBits;

    void addNumber(int hash) {
        numbers++;
        numberBits |= bit(hash);
    }

    /** Adds a cell that is not a number with either decimal mark. */
    void addText(String cell, MissingCells missing) {
        if (missing.amongText(cell)) {
            return;
        }
        if (missing.amongNumbers(cell)) {
            placeholders++;
        } else if (isOther(cell)) {
            others++;
        } else if (Numbers.looksLikeNumber(cell)) {
            addNumber(cell.hashCode());
        } else {
            words++;
            wordBits |= bit(cell.hashCode());
        }
    }

    /** The pattern is slow, and whatever it matches has a digit or is a list. */
    private static boolean isOther(String cell) {
        boolean possible = cell.startsWith("[");
        for (int i = 0; i < cell.length() && !possible; i++) {
            possible = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return possible && OTHER.matcher(cell).matches();
    }

    private static long bit(int hash) {
        return 1L << (hash * 0x9E3779B97F4A7C15L >>> 58);
    }

    boolean isEmpty() {
        return numbers + words + others + placeholders == 0;
    }

    /** Whether every cell would be missing in a numeric column. */
    boolean hasOnlyPlaceholders() {
        return numbers + words + others == 0;
    }

    boolean hasNumbers() {
        return numbers > 0;
    }

    ColumnType type() {
        if (isEmpty()) {
            return ColumnType.EMPTY;
        }
        if (others > numbers + words) {
            return ColumnType.OTHER;
        }
        boolean measured = Long.bitCount(numberBits) > Math.max(FEW_CODES, Long.bitCount(wordBits));
        return hasNumbers() && numbers >= words + others || measured ? ColumnType.NUMBER : ColumnType.TEXT;
    }
}
