package org.selinf.cli.csv;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/**
 * A file with all that is needed to read its cells.
 *
 * @param rowBytes the usual length of a row
 * @param declaredText the columns that the user says are text
 * @param otherRemedy for a word among numbers, beside correcting it
 */
record CsvTable(
        Source source,
        char delimiter,
        Header header,
        int rowBytes,
        List<Column> columns,
        Set<String> declaredText,
        Numbers numbers,
        MissingCells missing,
        String otherRemedy,
        RowLines lines)
        implements RowSource {
    @Override
    public RowCursor open() {
        return new CsvCursor(this);
    }

    @Override
    public BatchCursor batches(int[] wanted, Execution execution) {
        return new CsvBatches(
                this, wanted, execution, BatchPlan.of(rowBytes, columns.size(), wanted.length, execution));
    }

    @Override
    public String locate(long row, Execution execution) {
        return lines.locate(row).orElseGet(() -> RowSource.super.locate(row, execution));
    }

    /** Starts below the header. */
    Pass pass() {
        return new Pass(source, delimiter, numbers.mark(), header.nextLine());
    }

    boolean isDeclaredText(int column) {
        return declaredText.contains(columns.get(column).name());
    }

    String notANumber(int column, String text) {
        String cell = "column " + Texts.quote(columns.get(column).name()) + " holds " + Texts.quote(text);
        if (Numbers.isNumber(text)) {
            return cell + ", but numbers are being read with a decimal "
                    + numbers.mark().name().toLowerCase(Locale.ROOT)
                    + ". Say which mark the file uses with --decimal point or --decimal comma, or correct the cell.";
        }
        return cell + (Numbers.looksLikeNumber(text) ? ", which is not a plain number" : " among numbers")
                + ". Correct the cell, or " + otherRemedy + ".";
    }
}
