package org.selinf.engine.internal.check;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.selinf.engine.internal.support.Names;

/**
 * Follows a numeric column from row to row, to tell whether it counts them. A counter moves by whole numbers, nearly
 * always one way, often by one and never by none. A sorted measure with k steps of one would also have about k/2 ties.
 * Not thread-safe.
 */
public final class RowCounter implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int FEWEST_ROWS = 8;

    /** A sorted measure gets this far without a tie about once in 400 tables. */
    private static final int UNIT_STEPS = 12;

    /** Tables that were numbered apart and then joined end to end turn back at each seam. */
    private static final int MOST_TURNS = 20;

    private static final int ROWS_FOR_A_TURN = 20;
    private static final double ROUNDING = 1e-4;

    /** A table with a row for each year or dose looks the same, so only the name tells them apart. */
    private static final Set<String> MEASURES = Set.of(
            "year",
            "yr",
            "jahr",
            "année",
            "annee",
            "año",
            "anno",
            "ano",
            "season",
            "quarter",
            "month",
            "week",
            "day",
            "date",
            "hour",
            "minute",
            "time",
            "timestamp",
            "period",
            "trend",
            "age",
            "dose",
            "height",
            "depth",
            "distance",
            "temperature");

    private long up;
    private long down;
    private long units;
    private boolean ruledOut;

    /** Whether a column's values are spread widely enough to give each row a whole number of its own. */
    public static boolean hasRoom(double range, long rows) {
        return rows >= FEWEST_ROWS && range >= rows - 1;
    }

    /**
     * Takes the step from one row that is used to the next.
     *
     * @param distance how far apart they are in the table
     */
    public void step(double change, long distance) {
        double size = Math.rint(Math.abs(change));
        up += change > 0 ? 1 : 0;
        down += change < 0 ? 1 : 0;
        units += size == 1 || size == distance ? 1 : 0;
        ruledOut |= size == 0 || Math.abs(Math.abs(change) - size) > ROUNDING;
    }

    /** Takes the steps that another has seen. */
    public void merge(RowCounter other) {
        up += other.up;
        down += other.down;
        units += other.units;
        ruledOut |= other.ruledOut;
    }

    /** Whether no further step can make it a counter. */
    public boolean isRuledOut() {
        return ruledOut || Math.min(up, down) > MOST_TURNS;
    }

    public boolean countsRows() {
        long steps = up + down;
        return !isRuledOut() && Math.min(up, down) * ROWS_FOR_A_TURN <= steps && units >= Math.min(UNIT_STEPS, steps);
    }

    /** Given the candidates that count the rows. */
    public static Optional<String> warning(List<String> columns) {
        List<String> names = columns.stream().filter(name -> !isMeasure(name)).toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of((names.size() == 1 ? "Column " : "Each of ") + Names.list(names)
                        + " counts the rows, like a row number or an ID, so in a sorted table it looks like a strong effect."
                        + " Exclude it; or, if it measures a trend, make it always in the model.");
    }

    private static boolean isMeasure(String name) {
        return Arrays.stream(name.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(word -> word.toLowerCase(Locale.ROOT).replaceFirst("s$", ""))
                .anyMatch(MEASURES::contains);
    }
}
