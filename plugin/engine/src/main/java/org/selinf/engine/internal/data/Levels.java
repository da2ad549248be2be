package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.run.Limits;

/** The values of a text column in some consecutive rows, coded in the order in which they are met. */
final class Levels implements Serializable {
    /** About the most memory that a predictor's levels take. */
    static final double BYTES = 128.0 * Limits.LEVELS;

    /** A predictor's levels and one for its missing cells; as many classes show that there are too many. */
    static final int MOST = Limits.LEVELS + 1;

    private static final long serialVersionUID = 1L;

    private static final class Tally implements Serializable {
        private static final long serialVersionUID = 1L;

        final int code;
        final long hash;
        final String firstSpelling;
        final long firstRow;
        long rows;
        double weight;
        long pattern;

        Tally(int code, long hash, String firstSpelling, long firstRow) {
            this.code = code;
            this.hash = hash;
            this.firstSpelling = firstSpelling;
            this.firstRow = firstRow;
        }
    }

    private final LinkedHashMap<String, Tally> byValue = new LinkedHashMap<>();
    private final int most;

    /** The {@link RowPattern#power} of the rows so far. */
    private long shift = 1;

    /** Values beyond the first {@code most} are not counted. */
    Levels(int most) {
        this.most = most;
    }

    /**
     * Counts the used rows of a block.
     *
     * @param cells as {@link RowFilter#word} reads them
     * @param sourceRow of each cell
     * @return each cell's hash, for the fingerprint
     */
    long[] add(double[] cells, String[] words, double[] weights, Spelling spelling, IntToLongFunction sourceRow) {
        Tally[] tallies = new Tally[words.length];
        long[] patterns = new long[words.length];
        long[] hashes = new long[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int word = RowFilter.word(cells[i], words);
            if (tallies[word] == null) {
                String value = spelling.of(words[word]);
                tallies[word] = byValue.containsKey(value)
                        ? byValue.get(value)
                        : enter(value, Draws.hash(0, value), words[word], sourceRow.applyAsLong(i));
            }
            tallies[word].rows++;
            tallies[word].weight += weights[i];
            patterns[word] = RowPattern.plus(patterns[word], RowPattern.power(i));
            hashes[i] = tallies[word].hash;
        }
        for (int word = 0; word < words.length; word++) {
            if (tallies[word] != null) {
                addPattern(tallies[word], patterns[word]);
            }
        }
        shift = RowPattern.times(shift, RowPattern.power(cells.length));
        return hashes;
    }

    private Tally enter(String value, long hash, String spelling, long row) {
        Tally tally = new Tally(byValue.size(), hash, spelling, row);
        if (byValue.size() < most) {
            byValue.put(value, tally);
        }
        return tally;
    }

    private void addPattern(Tally tally, long following) {
        tally.pattern = RowPattern.plus(tally.pattern, RowPattern.times(shift, following));
    }

    /** Adds the levels of the rows that follow, which count their source rows from {@code offset}. */
    void merge(Levels later, long offset) {
        later.byValue.forEach((value, more) -> {
            Tally tally = byValue.containsKey(value)
                    ? byValue.get(value)
                    : enter(value, more.hash, more.firstSpelling, more.firstRow + offset);
            tally.rows += more.rows;
            tally.weight += more.weight;
            addPattern(tally, more.pattern);
        });
        shift = RowPattern.times(shift, later.shift);
    }

    /** The source row in which a level is first met. */
    long firstRow(String value) {
        return byValue.get(value).firstRow;
    }

    /** As that row spells it. */
    String firstSpelling(String value) {
        return byValue.get(value).firstSpelling;
    }

    long rows(String value) {
        return byValue.containsKey(value) ? byValue.get(value).rows : 0;
    }

    int size() {
        return byValue.size();
    }

    /** By their codes. */
    List<String> asMet() {
        return List.copyOf(byValue.keySet());
    }

    List<String> sorted() {
        return byValue.keySet().stream().sorted().toList();
    }

    /** The level with the most weight, or the first met among equals. Sums that differ by rounding are equal. */
    String commonest() {
        return byValue.keySet().stream()
                .reduce((best, next) -> weight(next) > weight(best) * (1 + 1e-12) ? next : best)
                .orElseThrow();
    }

    int code(String value) {
        return byValue.get(value).code;
    }

    Map<String, Integer> codes() {
        Map<String, Integer> codes = new HashMap<>();
        byValue.forEach((value, tally) -> codes.put(value, tally.code));
        return codes;
    }

    double weight(String value) {
        return byValue.get(value).weight;
    }

    /** Of each level, by its code. */
    double[] weights() {
        return byValue.values().stream().mapToDouble(tally -> tally.weight).toArray();
    }

    /** A hash that two columns share when they split the rows alike, whatever their names. */
    long pattern() {
        return byValue.values().stream()
                .mapToLong(tally -> Cells.mix(tally.pattern))
                .sum();
    }

    /** A number from 0 to 1 that depends on the level's code and the column's pattern, and on no name. */
    double lot(String value) {
        return Draws.toUniform(Draws.hash(pattern(), "level " + code(value)));
    }
}
