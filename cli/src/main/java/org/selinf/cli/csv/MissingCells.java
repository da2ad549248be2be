package org.selinf.cli.csv;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The spellings of "missing": the user's own, or else the usual ones. An empty cell is always missing. */
final class MissingCells {
    static final MissingCells USUAL = new MissingCells(Optional.empty());

    /** Exact, since Na, None and - are names of categories. */
    private static final Set<String> AMONG_TEXT =
            Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "\\N", "?", ".");

    private static final Set<String> AMONG_NUMBERS = Set.of(
            "na", "n/a", "n.a.", "#n/a", "#na", "nan", "-nan", "null", "none", "nil", "missing", "-", "--", "\u2013",
            "\u2014");

    private final Optional<Set<String>> given;
    private final double[] codes;

    MissingCells(Optional<Set<String>> given) {
        this.given = given;
        codes = given.isEmpty() ? new double[0] : codes(given.get());
    }

    private static double[] codes(Set<String> spellings) {
        return spellings.stream()
                .flatMapToDouble(text -> DoubleStream.of(
                        Numbers.with(DecimalMark.POINT).plain(text),
                        Numbers.with(DecimalMark.COMMA).plain(text)))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
    }

    boolean amongText(String cell) {
        return cell.isEmpty() || given.orElse(AMONG_TEXT).contains(cell);
    }

    boolean amongNumbers(String cell) {
        return amongText(cell) || given.isEmpty() && AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** As {@link #amongNumbers}, once the column is known to be numeric. Making NA a category cannot make it a number. */
    boolean inNumericColumn(String cell) {
        return amongNumbers(cell) || given.isPresent() && given.get().isEmpty() && USUAL.amongText(cell);
    }

    /** Whether the cell is one of the user's spellings, which may well be a number such as -999. */
    boolean isGiven(String cell) {
        return given.isPresent() && given.get().contains(cell);
    }

    /** False if no cell with this plain value is one of the user's spellings. */
    boolean mayBeGiven(double value) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }
}
