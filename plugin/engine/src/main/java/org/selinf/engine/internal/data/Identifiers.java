package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.cells.CellStore;
import org.selinf.engine.internal.cells.Cells;
import org.selinf.engine.internal.cells.Fold;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Limits;

/**
 * Finds text predictors with too many levels to be categories. It takes a pass of its own, because a missing cell in
 * a column that is left out must not cost a row.
 *
 * @param columns the text predictors
 */
record Identifiers(int[] columns, Spelling spelling) implements Fold<Cells, Identifiers.Seen> {
    /** For each column, its values as far as the limit, and how many cells have one. */
    record Seen(List<Set<String>> levels, long[] values) implements Serializable {
        void add(int column, Stream<String> more) {
            Set<String> known = levels.get(column);
            more.takeWhile(word -> known.size() <= Limits.LEVELS).forEach(known::add);
        }
    }

    /** The positions of such columns among those used. */
    static Set<Integer> find(CellStore store, UsedColumns used, Spelling spelling, List<String> warnings, Work work) {
        int[] text = IntStream.range(0, used.predictors()).filter(used::isText).toArray();
        if (text.length == 0) {
            return Set.of();
        }
        Seen seen = store.fold(new Identifiers(text, spelling), work);
        Set<Integer> crowded = new TreeSet<>();
        for (int t = 0; t < text.length; t++) {
            if (TableChecks.isIdentifier(seen.levels().get(t).size(), seen.values()[t])) {
                if (text[t] < used.always()) {
                    throw UsedColumns.cannotBeAlways(used.name(text[t]), "has too many different text values");
                }
                crowded.add(text[t]);
            }
        }
        TableChecks.identifiers(crowded.stream().map(used::name).toList()).ifPresent(warnings::add);
        return crowded;
    }

    @Override
    public Seen start() {
        return new Seen(
                Stream.<Set<String>>generate(HashSet::new).limit(columns.length).toList(), new long[columns.length]);
    }

    @Override
    public void add(Seen sum, int part, Iterator<Cells> blocks, Work work) {
        while (blocks.hasNext()) {
            work.check();
            Cells cells = blocks.next();
            for (int t = 0; t < columns.length; t++) {
                String[] words = cells.words()[columns[t]];
                // A block past the limit has lost some of its words, so its spellings must not bring it back under.
                sum.add(
                        t,
                        words.length > Limits.LEVELS
                                ? Stream.of(words)
                                : Stream.of(words).map(spelling::of));
                for (double code : cells.values()[columns[t]]) {
                    sum.values()[t] += Double.isNaN(code) ? 0 : 1;
                }
            }
        }
    }

    @Override
    public void merge(Seen sum, Seen later) {
        for (int t = 0; t < columns.length; t++) {
            sum.add(t, later.levels().get(t).stream());
            sum.values()[t] += later.values()[t];
        }
    }

    @Override
    public double bytes() {
        return Levels.BYTES * columns.length;
    }
}
