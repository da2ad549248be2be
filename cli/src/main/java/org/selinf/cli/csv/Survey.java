package org.selinf.cli.csv;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A look at the head of a table, for the types of its columns and its decimal mark. */
final class Survey {
    private static final int MOST_ROWS = 1_000;
    private static final int FEWEST_ROWS = 20;
    private static final int MOST_CELLS = 1_000_000;

    private final MissingCells missing;
    private final ColumnProfile[] profiles;
    private final boolean needed;
    private Header header;
    private int[] open;
    private long rows;
    private boolean sawPoint;
    private boolean sawComma;

    /**
     * Reads the head, and goes on for as long as one of the given columns has shown no value.
     *
     * @param needed false if the columns will not be read, so that a faulty cell is passed over
     */
    Survey(Pass pass, Header header, MissingCells missing, int[] columns, boolean needed) {
        this.needed = needed;
        this.missing = missing;
        profiles = IntStream.range(0, header.names().size())
                .mapToObj(column -> new ColumnProfile())
                .toArray(ColumnProfile[]::new);
        open = columns;
        goOn(pass, header);
    }

    /** Whether it has seen enough, so that the rows of a further file would change nothing. */
    boolean isDone() {
        return open.length == 0;
    }

    /** Takes the rows of a file with the same columns as the next ones. */
    void goOn(Pass pass, Header own) {
        header = own;
        int blockRows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / profiles.length));
        Row row = pass.records().row();
        while (!isDone() && pass.next()) {
            header.check(row);
            add(row, open);
            if (++rows % blockRows == 0) {
                open = Arrays.stream(open)
                        .filter(column -> profiles[column].isEmpty())
                        .toArray();
            }
        }
    }

    private void add(Row row, int[] columns) {
        for (int column : columns) {
            int cell = header.cell(column);
            double value = row.record().value(cell);
            if (sawPoint && Double.isFinite(value) && !missing.mayBeGiven(value)) {
                profiles[column].addNumber(Double.hashCode(value));
            } else if (!row.isEmpty(cell)) {
                add(row, cell, profiles[column]);
            }
        }
    }

    private void add(Row row, int cell, ColumnProfile profile) {
        Numbers point = Numbers.with(DecimalMark.POINT);
        Numbers comma = Numbers.with(DecimalMark.COMMA);
        double plain = row.plainNumber(cell, point);
        // A plain number has nothing more to tell if it is whole, or its mark is already known.
        if (!Double.isNaN(plain)
                && !missing.mayBeGiven(plain)
                && (sawPoint || !Double.isNaN(row.plainNumber(cell, comma)))) {
            profile.addNumber(Double.hashCode(plain));
            return;
        }
        if (!needed && !row.isSound(cell)) {
            return;
        }
        String text = row.text(cell);
        if (missing.isGiven(text)) {
            return;
        }
        if (sawComma && Double.isNaN(plain) && !Double.isNaN(row.plainNumber(cell, comma))) {
            profile.addNumber(text.hashCode());
            return;
        }
        boolean withPoint = point.reads(text);
        boolean withComma = comma.reads(text);
        sawPoint |= withPoint && !withComma;
        sawComma |= withComma && !withPoint;
        if (withPoint || withComma) {
            profile.addNumber(Double.isNaN(plain) ? text.hashCode() : Double.hashCode(plain));
        } else {
            profile.addText(text, missing);
        }
    }

    ColumnProfile profile(int column) {
        return profiles[column];
    }

    /** Whether the cells have signs of one decimal mark and not of the other. */
    boolean showsMark() {
        return sawPoint != sawComma;
    }

    /**
     * Cells such as 0.5 and 12,75 show the mark; 1.234 and 1,234 do not. With signs of neither or of both, it is the
     * one that goes with the delimiter, and a cell with the other is an error when it is read.
     */
    Numbers numbers(Optional<DecimalMark> given, char delimiter) {
        if (given.isPresent()) {
            return Numbers.with(given.get());
        }
        if (showsMark()) {
            return Numbers.with(sawPoint ? DecimalMark.POINT : DecimalMark.COMMA);
        }
        return new Numbers(delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT, false);
    }
}
