package org.selinf.engine.internal.support;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Users' names in messages. */
public final class Names {
    private static final int MOST_LISTED = 10;
    private static final int MOST_LISTED_AT_LENGTH = 200;
    private static final int LONGEST = 80;

    private Names() {}

    public static String quote(String name) {
        return "'" + (name.length() > LONGEST ? name.substring(0, LONGEST) + "..." : name) + "'";
    }

    /** The first few names, quoted, and a count of the rest. */
    public static String list(Collection<String> names) {
        return join(names.stream().map(Names::quote).toList());
    }

    /** The first few phrases, and a count of the rest. */
    public static String join(List<String> phrases) {
        return join(phrases, MOST_LISTED);
    }

    /** The same where the user has to act on each, so that all are given unless there are hundreds. */
    public static String joinAtLength(List<String> phrases) {
        return join(phrases, MOST_LISTED_AT_LENGTH);
    }

    private static String join(List<String> phrases, int most) {
        String listed = phrases.stream().limit(most).collect(Collectors.joining(", "));
        return phrases.size() > most ? listed + " and " + (phrases.size() - most) + " more" : listed;
    }

    /** A number as a cell would show it: a whole one has no decimal point. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** "1 row", "2 rows". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A sentence, with a leading space, that offers the nearest known name; or lists some, if none is near. */
    public static String suggest(String unknown, Collection<String> known) {
        String wanted = fold(unknown);
        return known.stream()
                .map(name -> Map.entry(name, distance(wanted, fold(name))))
                .filter(entry -> entry.getValue() <= Math.max(1, wanted.length() / 2))
                .min(Map.Entry.comparingByValue())
                .map(entry -> " Did you mean " + quote(entry.getKey()) + "?")
                .orElse(known.isEmpty() ? "" : " There are: " + list(known) + ".");
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST)).strip().toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] previous = Vectors.range(b.length() + 1);
        for (int i = 0; i < a.length(); i++) {
            int[] current = new int[b.length() + 1];
            current[0] = i + 1;
            for (int j = 0; j < b.length(); j++) {
                int replace = previous[j] + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                current[j + 1] = Math.min(replace, 1 + Math.min(previous[j + 1], current[j]));
            }
            previous = current;
        }
        return previous[b.length()];
    }
}
