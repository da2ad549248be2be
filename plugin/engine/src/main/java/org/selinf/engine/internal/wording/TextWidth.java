package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;

/** Ways to measure text without loading a font, and to fit it into a width. */
public enum TextWidth {
    /** In the cells of a terminal. */
    COLUMNS {
        @Override
        double ofVisible(int c) {
            return isWide(c) ? 2 : 1;
        }
    },
    /** In font sizes: a slightly generous estimate for Arial and its like. */
    EMS {
        @Override
        double ofVisible(int c) {
            if (isWide(c) || "mwMW@%".indexOf(c) >= 0) {
                return 1;
            }
            if (" .,:;'!|()[]/-fijlrtI".indexOf(c) >= 0) {
                return 0.32;
            }
            if (Character.isUpperCase(c)) {
                return 0.74;
            }
            return c < 0x250 ? 0.57 : 0.64;
        }
    };

    private static final String ELLIPSIS = "...";

    /** First and last code points of the East Asian and emoji blocks that take two cells. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F},
        {0x2E80, 0xA4CF},
        {0xAC00, 0xD7A3},
        {0xF900, 0xFAFF},
        {0xFE30, 0xFE6F},
        {0xFF00, 0xFF60},
        {0xFFE0, 0xFFE6},
        {0x1F300, 0x1FAFF},
        {0x20000, 0x3FFFD}
    };

    abstract double ofVisible(int c);

    private static boolean isWide(int c) {
        for (int[] block : WIDE) {
            if (c <= block[1]) {
                return c >= block[0];
            }
        }
        return false;
    }

    private double of(int c) {
        int type = Character.getType(c);
        boolean overlaid =
                type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT;
        return overlaid ? 0 : ofVisible(c);
    }

    public double of(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += of(text.codePointAt(i));
        }
        return width;
    }

    /** Cuts out the middle, since long names tend to differ at one end: {@code column=value}. */
    public String shorten(String text, double width) {
        if (of(text) <= width) {
            return text;
        }
        double room = width - of(ELLIPSIS);
        String head = head(text, room / 2);
        room -= of(head);
        int start = text.length();
        while (of(text.codePointBefore(start)) <= room) {
            room -= of(text.codePointBefore(start));
            start = text.offsetByCodePoints(start, -1);
        }
        return head + ELLIPSIS + text.substring(start);
    }

    private String head(String text, double width) {
        int end = 0;
        double used = of(text.codePointAt(0));
        while (used <= width) {
            end = text.offsetByCodePoints(end, 1);
            used += of(text.codePointAt(end));
        }
        return text.substring(0, end);
    }

    /** Breaks at spaces; a word wider than the line gets one to itself. */
    public List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && of(line + " " + word) > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }
}
