package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selinf.engine.internal.support.Draws;

/** The values of a text column, coded in the order in which they are met. */
final class Levels {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private static final class Tally {
        final int code;
        final long hash;

        long rows;
        double weight;
        String firstLocation;

        Tally(int code, String value) {
            this.code = code;
            hash = Draws.hash(0, value);
        }
    }

    private final Map<String, Tally> byValue = new LinkedHashMap<>();
    private final List<Tally> byCode = new ArrayList<>();

    private long pattern;

    /** Counts one cell, and returns its code. */
    int add(String value, double weight) {
        Tally tally = byValue.get(value);
        if (tally == null) {
            tally = new Tally(byCode.size(), value);
            byValue.put(value, tally);
            byCode.add(tally);
        }
        pattern = Long.rotateLeft((pattern + tally.code + 1) * MIXER, 29);
        tally.rows++;
        tally.weight += weight;
        return tally.code;
    }

    /** Keeps the first place that is given for a level. */
    void locate(int code, Supplier<String> location) {
        Tally tally = byCode.get(code);
        if (tally.firstLocation == null) {
            tally.firstLocation = location.get();
        }
    }

    /** Null unless the level was {@linkplain #locate located}. */
    String firstLocation(String value) {
        return byValue.get(value).firstLocation;
    }

    long rows(String value) {
        return byValue.get(value).rows;
    }

    int size() {
        return byCode.size();
    }

    List<String> sorted() {
        return byValue.keySet().stream().sorted().toList();
    }

    /** The level with the most weight, or the first met among equals. */
    String commonest() {
        return byValue.keySet().stream()
                .reduce((best, next) -> weight(next) > weight(best) ? next : best)
                .orElseThrow();
    }

    int code(String value) {
        return byValue.get(value).code;
    }

    double weight(String value) {
        return byValue.get(value).weight;
    }

    /** Of each level, by its code. */
    double[] weights() {
        return byCode.stream().mapToDouble(tally -> tally.weight).toArray();
    }

    long hash(int code) {
        return byCode.get(code).hash;
    }

    /** A hash of the codes in row order. Two columns share it when they split the rows alike, whatever their names. */
    long pattern() {
        return pattern;
    }

    /** A number from 0 to 1 that depends on the level's code and the column's pattern, and on no name. */
    double lot(String value) {
        return Draws.toUniform(Draws.hash(pattern, "level " + code(value)));
    }
}
