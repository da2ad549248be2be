package org.selinf.cli.csv;

import java.util.Optional;
import java.util.TreeMap;

/** The line of each row that a pass has seen, kept as the rows at which the gap between the two changes. */
final class RowLines {
    /** Later rows are not kept. */
    private static final int MOST_CHANGES = 10_000;

    private final TreeMap<Long, Long> gaps = new TreeMap<>();
    private long known;
    private long gap = -1;

    /** Of a row counted from 0. */
    static String location(long row, long line) {
        return "row " + (row + 1) + " (line " + line + ")";
    }

    /** Adds consecutive rows, whose lines are counted from {@code base}. */
    synchronized void add(long firstRow, int rows, long[] lines, long base) {
        while (known >= firstRow && known < firstRow + rows && gaps.size() < MOST_CHANGES) {
            long next = base + lines[(int) (known - firstRow)] - known;
            if (next != gap) {
                gaps.put(known, next);
                gap = next;
            }
            known++;
        }
    }

    synchronized Optional<String> locate(long row) {
        return row >= 0 && row < known
                ? Optional.of(location(row, row + gaps.floorEntry(row).getValue()))
                : Optional.empty();
    }
}
