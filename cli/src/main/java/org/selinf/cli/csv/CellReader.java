package org.selinf.cli.csv;

import java.util.Locale;
import java.util.Set;

/** Reads the cells of a table from the current record. Cursors and batches both come through here. */
final class CellReader {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "totaal", "totale");

    private final CsvTable table;
    private final Header header;
    private final Numbers numbers;
    private final MissingCells missing;
    private final Spellings spellings;
    private final Row row;
    private final RecordBuffer record;
    private final Tally tally;

    CellReader(CsvTable table, Row row, Spellings spellings) {
        this.table = table;
        this.row = row;
        this.spellings = spellings;
        header = table.header();
        numbers = table.numbers();
        missing = table.missing();
        record = row.record();
        tally = new Tally(table.columns().size());
    }

    Tally tally() {
        return tally;
    }

    /** Takes the current record as the next row. */
    void accept() {
        tally.addRow();
        header.check(row);
        if (Double.isNaN(record.value(0)) && TOTALS.contains(row.glance(0).toLowerCase(Locale.ROOT))) {
            tally.addTotal(record.line());
        }
    }

    double number(int column) {
        int cell = header.cell(column);
        double value = row.plainNumber(cell, numbers);
        return Double.isNaN(value) || missing.mayBeGiven(value) ? unusualNumber(column, cell) : value;
    }

    private double unusualNumber(int column, int cell) {
        String text = spellings.of(row, cell).text();
        if (missing.inNumericColumn(text)) {
            return Double.NaN;
        }
        double value = numbers.parse(text);
        if (Double.isNaN(value)) {
            throw record.error(table.notANumber(column, text));
        }
        if (numbers.isAmbiguous(text) && record.remarks().raise(Remarks.Topic.THOUSANDS)) {
            table.source()
                    .note("numbers such as " + Texts.quote(text) + " on line " + record.line() + " are read as "
                            + (long) value + ". If that mark is a decimal one, say so with --decimal.");
        }
        return value;
    }

    String text(int column) {
        Spellings.Spelling cell = spellings.of(row, header.cell(column));
        if (cell.level() != null) {
            tally.addText(column, cell, record.line());
        }
        return cell.level();
    }
}
