package org.selinf.cli.csv;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The spellings of "missing": the user's own, or else the usual ones. An empty cell is always missing. */
record MissingCells(Optional<Set<String>> given) {
    static final MissingCells USUAL = new MissingCells(Optional.empty());

    /** Exact, since Na, None and - are names of categories. */
    private static final Set<String> AMONG_TEXT =
            Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "\\N", "?", ".");

    private static final Set<String> AMONG_NUMBERS = Set.of(
            "na", "n/a", "n.a.", "#n/a", "#na", "nan", "-nan", "null", "none", "nil", "missing", "-", "--", "\u2013",
            "\u2014");

    boolean amongText(String cell) {
        return cell.isEmpty() || given.orElse(AMONG_TEXT).contains(cell);
    }

    boolean amongNumbers(String cell) {
        return amongText(cell) || given.isEmpty() && AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is one of the user's spellings, which may well be a number such as -999. */
    boolean isGiven(RecordBuffer row, int cell) {
        return given.isPresent() && given.get().contains(row.text(cell));
    }
}
