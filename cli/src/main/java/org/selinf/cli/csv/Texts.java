package org.selinf.cli.csv;

import java.text.Normalizer;

/** One spelling for texts that look the same. Names on the command line go through it too, so that they match. */
public final class Texts {
    private static final int MOST_SHOWN = 40;

    private Texts() {}

    /** Accents are joined to their letters, which macOS stores apart. */
    public static String name(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** As {@link #name}, with true and false in lower case, as KNIME writes them. */
    public static String level(String text) {
        if (text.equalsIgnoreCase("true")) {
            return "true";
        }
        return text.equalsIgnoreCase("false") ? "false" : name(text);
    }

    /** In quotes, and short enough for a message. */
    static String quote(String text) {
        return "'" + (text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text) + "'";
    }
}
