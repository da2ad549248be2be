package org.selinf.engine.internal.plots;

import java.util.List;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.internal.wording.TextWidth;

/** The styles of text in the plots. */
public enum TextStyle {
    TITLE(18, true, Ink.TEXT),
    LEAD(14, false, Ink.TEXT),
    BODY(13, false, Ink.TEXT),
    STRONG(13, true, Ink.TEXT),
    QUIET(13, false, Ink.MUTED),
    SELECTIVE(13, true, Ink.SELECTIVE),
    NOTE(12, false, Ink.MUTED);

    /** A browser with no Arial or its like falls back on a face such as DejaVu Sans, which runs this much wider. */
    private static final double WIDE_FACE = 1.08;

    private final int size;
    private final boolean bold;
    private final Ink ink;

    TextStyle(int size, boolean bold, Ink ink) {
        this.size = size;
        this.bold = bold;
        this.ink = ink;
    }

    int size() {
        return size;
    }

    boolean bold() {
        return bold;
    }

    Ink ink() {
        return ink;
    }

    /** The pixels in one of {@link TextWidth#EMS}. */
    double em() {
        return bold ? 1.07 * size : size;
    }

    double lineHeight() {
        return 1.5 * size;
    }

    /** Lines that fit the room; a word that is wider by itself is shortened. */
    List<String> wrap(String text, double room) {
        double ems = room / (WIDE_FACE * em());
        return TextWidth.EMS.wrap(SafeText.printable(text), ems).stream()
                .map(line -> TextWidth.EMS.shorten(line, ems))
                .toList();
    }

    double width(String text) {
        return TextWidth.EMS.of(text) * em();
    }
}
