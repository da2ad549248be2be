package org.selinf.cli.csv;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.selinf.engine.run.InputException;

/** What consecutive rows add to the faults that only the end of a table can show. */
final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long[] numbers;
    private final long[] words;
    private final String[] firstWord;
    private final long[] firstWordLine;
    private long rows;
    private long firstTotalRow;
    private long firstTotalLine;
    private boolean hasText;

    Tally(int columns) {
        numbers = new long[columns];
        words = new long[columns];
        firstWord = new String[columns];
        firstWordLine = new long[columns];
    }

    long rows() {
        return rows;
    }

    void addRow() {
        rows++;
    }

    /** Says that the last row is labelled as a total. */
    void addTotal(long line) {
        if (firstTotalRow == 0) {
            firstTotalRow = rows;
            firstTotalLine = line;
        }
    }

    /** Adds a cell of a column that was taken for text by its head alone. */
    void addText(int column, Spellings.Spelling cell, long line) {
        hasText = true;
        if (cell.number()) {
            numbers[column]++;
        } else if (words[column]++ == 0) {
            firstWord[column] = cell.text();
            firstWordLine[column] = line;
        }
    }

    /** Adds the rows that come next, whose lines were counted from 0 at this one. */
    void append(Tally later, long firstLine) {
        if (firstTotalRow == 0 && later.firstTotalRow > 0) {
            firstTotalRow = rows + later.firstTotalRow;
            firstTotalLine = firstLine + later.firstTotalLine;
        }
        rows += later.rows;
        hasText |= later.hasText;
        for (int column = 0; later.hasText && column < words.length; column++) {
            if (words[column] == 0) {
                firstWord[column] = later.firstWord[column];
                firstWordLine[column] = firstLine + later.firstWordLine[column];
            }
            words[column] += later.words[column];
            numbers[column] += later.numbers[column];
        }
    }

    void clear() {
        if (hasText) {
            Arrays.fill(numbers, 0);
            Arrays.fill(words, 0);
        }
        hasText = false;
        rows = 0;
        firstTotalRow = 0;
    }

    /** Refuses a table of just these rows if it has such a fault. */
    void check(CsvTable table) {
        check(table, table.source()::error);
    }

    /** The same, with {@code error} to word a cause on a line. */
    void check(CsvTable table, BiFunction<Long, String, InputException> error) {
        refuseTotals(table, error);
        for (int column = 0; column < words.length; column++) {
            if (words[column] > 0 && numbers[column] > words[column] && !table.isDeclaredText(column)) {
                throw error.apply(firstWordLine[column], table.notANumber(column, firstWord[column]));
            }
        }
    }

    /** A spreadsheet's row of totals would pass for one enormous observation. */
    void refuseTotals(CsvTable table, BiFunction<Long, String, InputException> error) {
        boolean declared = table.header().cell(0) == 0 && table.isDeclaredText(0);
        if (rows > 0 && firstTotalRow == rows && !declared) {
            throw error.apply(
                    firstTotalLine,
                    "the last row is labelled as a total. Remove it; or, if it is an observation, "
                            + "name the first column with --text.");
        }
    }
}
