package org.selinf.engine.internal.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.selinf.engine.internal.support.Draws;

/** The values of a text column, coded in the order in which they are met. */
final class Levels {
    private final Map<String, Integer> codes = new LinkedHashMap<>();
    private final List<Long> hashes = new ArrayList<>();
    private final List<long[]> counts = new ArrayList<>();

    /** Counts one cell, and returns its code. */
    int add(String value) {
        Integer code = codes.get(value);
        if (code == null) {
            code = codes.size();
            codes.put(value, code);
            hashes.add(Draws.hash(0, value));
            counts.add(new long[1]);
        }
        counts.get(code)[0]++;
        return code;
    }

    int size() {
        return codes.size();
    }

    List<String> sorted() {
        return codes.keySet().stream().sorted().toList();
    }

    /** Some values that were probably meant as one, if there are any. */
    Optional<List<String>> spellingsOfOne() {
        return sorted().stream()
                .collect(Collectors.groupingBy(Levels::plain, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .findFirst();
    }

    /** Other punctuation can carry meaning, as in "A+" and "A-". */
    private static String plain(String value) {
        String folded =
                Normalizer.normalize(value, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    int code(String value) {
        return codes.get(value);
    }

    long count(String value) {
        return counts.get(code(value))[0];
    }

    long hash(int code) {
        return hashes.get(code);
    }
}
