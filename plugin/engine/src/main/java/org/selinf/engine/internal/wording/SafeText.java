package org.selinf.engine.internal.wording;

import java.util.List;
import java.util.Locale;

/** Users' text made safe to show. */
public final class SafeText {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int MOST_LISTED = 5;

    private SafeText() {}

    /** An option's value as the command line spells it. */
    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** One line with nothing that steers a terminal, reorders its neighbours or is illegal in XML. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                clean.append(' ');
            } else if (Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF) {
                clean.appendCodePoint(REPLACEMENT);
            } else if (!setsDirection(c)) {
                clean.appendCodePoint(c);
            }
        }
        return clean.toString();
    }

    private static boolean setsDirection(int c) {
        return c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
    }

    /** The text as the content of an HTML or SVG element, or as a quoted attribute. */
    public static String escaped(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** One of our own phrases, to begin a sentence or a heading. */
    public static String capitalised(String phrase) {
        return phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    }

    /** The first few phrases, and a count of the rest. */
    static String list(List<String> phrases) {
        return String.join(", ", phrases.subList(0, Math.min(MOST_LISTED, phrases.size())))
                + (phrases.size() > MOST_LISTED ? " and " + (phrases.size() - MOST_LISTED) + " more" : "");
    }

    /** A user's name as part of a sentence. */
    public static String quoted(String name) {
        return "'" + TextWidth.COLUMNS.shorten(printable(name), 48) + "'";
    }
}
