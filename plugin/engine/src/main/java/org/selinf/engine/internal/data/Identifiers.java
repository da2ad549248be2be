package org.selinf.engine.internal.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/**
 * Finds text predictors with too many levels to be categories. It takes a pass of its own, because a missing cell in
 * a column that is left out must not cost a row.
 */
final class Identifiers {
    private static final int ROWS_BETWEEN_CHECKS = 256;

    private Identifiers() {}

    static UsedColumns leaveOut(RowSource source, UsedColumns used, List<String> warnings, Work work) {
        int[] text = IntStream.range(0, used.predictors()).filter(used::isText).toArray();
        if (text.length == 0) {
            return used;
        }
        List<Set<String>> levels =
                Stream.<Set<String>>generate(HashSet::new).limit(text.length).toList();
        long[] values = new long[text.length];
        try (RowCursor cursor = source.open()) {
            for (long row = 0; cursor.next(); row++) {
                if (row % ROWS_BETWEEN_CHECKS == 0) {
                    work.progress(cursor.fractionRead());
                }
                for (int t = 0; t < text.length; t++) {
                    String cell = levels.get(t).size() > Limits.LEVELS ? null : cursor.text(used.positions()[text[t]]);
                    if (cell != null) {
                        levels.get(t).add(cell);
                        values[t]++;
                    }
                }
            }
        }
        Set<Integer> crowded = new TreeSet<>();
        for (int t = 0; t < text.length; t++) {
            if (TableChecks.isIdentifier(levels.get(t).size(), values[t])) {
                if (text[t] < used.always()) {
                    throw UsedColumns.cannotBeAlways(used.name(text[t]), "has too many different text values");
                }
                crowded.add(text[t]);
            }
        }
        TableChecks.identifiers(crowded.stream().map(used::name).toList()).ifPresent(warnings::add);
        return used.without(crowded);
    }
}
