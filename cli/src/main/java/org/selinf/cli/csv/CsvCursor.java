package org.selinf.cli.csv;

import java.util.Locale;
import java.util.Set;
import org.selinf.engine.table.RowCursor;

/** One pass over a table. A cell is parsed only when it is asked for. */
final class CsvCursor implements RowCursor {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "totaal", "totale");

    /** The cells read from a column that was taken for text by its head alone. */
    private static final class Tally {
        long numbers;
        long words;
        String firstWord;
        long firstWordLine;
    }

    private final CsvTable table;
    private final Header header;
    private final Numbers numbers;
    private final MissingCells missing;
    private final Records records;
    private final RecordBuffer row;
    private final Tally[] tallies;
    private long rows;
    private long firstTotalRow;
    private long firstTotalLine;
    private boolean notedThousands;

    CsvCursor(CsvTable table) {
        this.table = table;
        header = table.header();
        numbers = table.numbers();
        missing = table.missing();
        tallies = new Tally[table.columns().size()];
        records = table.records().get();
        row = records.row();
    }

    @Override
    public boolean next() {
        if (!records.next()) {
            refuseTotals();
            refuseNumbersReadAsText();
            return false;
        }
        rows++;
        header.check(row);
        if (firstTotalRow == 0 && isTotal()) {
            firstTotalRow = rows;
            firstTotalLine = row.line();
        }
        return true;
    }

    private boolean isTotal() {
        return Double.isNaN(row.plainNumber(0, numbers))
                && TOTALS.contains(row.text(0).toLowerCase(Locale.ROOT));
    }

    /** A spreadsheet's row of totals would pass for one enormous observation. */
    private void refuseTotals() {
        boolean declared = header.cell(0) == 0 && table.declaredText().contains(name(0));
        if (rows > 0 && firstTotalRow == rows && !declared) {
            throw table.source()
                    .error(
                            firstTotalLine,
                            "the last row is labelled as a total. Remove it; or, if it is an observation, "
                                    + "name the first column with --text.");
        }
    }

    private void refuseNumbersReadAsText() {
        for (int column = 0; column < tallies.length; column++) {
            Tally tally = tallies[column];
            if (tally != null
                    && tally.words > 0
                    && tally.numbers > tally.words
                    && !table.declaredText().contains(name(column))) {
                throw table.source().error(tally.firstWordLine, notANumber(column, tally.firstWord));
            }
        }
    }

    @Override
    public double number(int column) {
        int cell = header.cell(column);
        if (missing.isGiven(row, cell)) {
            return Double.NaN;
        }
        double value = row.plainNumber(cell, numbers);
        return Double.isNaN(value) ? unusualNumber(column, row.text(cell)) : value;
    }

    private double unusualNumber(int column, String text) {
        if (missing.amongNumbers(text)) {
            return Double.NaN;
        }
        double value = numbers.parse(text);
        if (Double.isNaN(value)) {
            throw row.error(notANumber(column, text));
        }
        if (!notedThousands && numbers.isAmbiguous(text)) {
            notedThousands = true;
            table.source()
                    .note("numbers such as " + Texts.quote(text) + " on line " + row.line() + " are read as "
                            + (long) value + ". If that mark is a decimal one, say so with --decimal.");
        }
        return value;
    }

    private String notANumber(int column, String text) {
        String cell = "column " + Texts.quote(name(column)) + " holds " + Texts.quote(text);
        if (Numbers.isNumber(text)) {
            return cell + ", but numbers are being read with a decimal "
                    + numbers.mark().name().toLowerCase(Locale.ROOT)
                    + ". Say which mark the file uses with --decimal point or --decimal comma, or correct the cell.";
        }
        return cell + (Numbers.looksLikeNumber(text) ? ", which is not a plain number" : " among numbers")
                + ". Correct the cell, or " + table.otherRemedy() + ".";
    }

    @Override
    public String text(int column) {
        int cell = header.cell(column);
        String text = row.text(cell);
        if (missing.amongText(text)) {
            return null;
        }
        if (tallies[column] == null) {
            tallies[column] = new Tally();
        }
        Tally tally = tallies[column];
        if (!Double.isNaN(row.plainNumber(cell, numbers))) {
            tally.numbers++;
        } else if (tally.words++ == 0) {
            tally.firstWord = text;
            tally.firstWordLine = row.line();
        }
        return Texts.level(text);
    }

    RecordBuffer record() {
        return row;
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }

    @Override
    public String location() {
        return "row " + rows + " (line " + row.line() + ")";
    }

    @Override
    public double fractionRead() {
        return records.fractionRead();
    }

    @Override
    public void close() {
        records.close();
    }
}
