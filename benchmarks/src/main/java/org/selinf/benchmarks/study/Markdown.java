package org.selinf.benchmarks.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints tables a row at a time, since a row can take minutes. */
final class Markdown {
    private Markdown() {}

    static void header(String... columns) {
        System.out.println();
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    /** Fractions get three decimals. */
    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double value ? String.format(Locale.ROOT, "%.3f", value) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
