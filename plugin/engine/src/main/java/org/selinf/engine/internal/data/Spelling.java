package org.selinf.engine.internal.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Which texts are one value. */
public enum Spelling {
    /** Equal ones only. */
    EXACT,
    /**
     * Also those that readers of one file give differently: true and false in any case, and accents that are joined to
     * their letters or not.
     */
    FOLDED;

    /** The text as some known ones spell its value; as it is given if they have no such value. */
    public String among(String text, List<String> known) {
        if (known.contains(text)) {
            return text;
        }
        String value = of(text);
        return known.stream().filter(each -> of(each).equals(value)).findFirst().orElse(text);
    }

    /** The one spelling of a text's value. */
    public String of(String text) {
        if (this == EXACT) {
            return text;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.toLowerCase(Locale.ROOT);
        }
        return text.chars().allMatch(letter -> letter < '\u0300')
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
