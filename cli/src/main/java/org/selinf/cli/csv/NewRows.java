package org.selinf.cli.csv;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;

/** A table to predict. Beside the cells that a model reads, it gives every cell as the file has it. */
public final class NewRows {
    /** As JSON writes one, so with no plus sign and no leading zero. */
    private static final Pattern NUMERAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private final CsvTable table;
    private final Set<String> observed;

    NewRows(CsvTable table, Set<String> observed) {
        this.table = table;
        this.observed = observed;
    }

    /** Whether the text, in a spreadsheet, is a quantity or a dash rather than a formula. */
    public static boolean isQuantity(String text) {
        return Numbers.isNumber(text) || Numbers.looksLikeNumber(text) || MissingCells.USUAL.amongNumbers(text);
    }

    /** The columns as a model sees them. */
    public List<Column> columns() {
        return table.columns();
    }

    /** The name of each of a row's {@link Cursor#cells}; empty for row names. */
    public List<String> labels() {
        return table.header().labels();
    }

    public char delimiter() {
        return table.delimiter();
    }

    public DecimalMark decimalMark() {
        return table.numbers().mark();
    }

    /** Whether the cell is missing in a column of any type. */
    public boolean isMissing(String cell) {
        return table.missing().amongText(cell.strip());
    }

    /** The cell's own digits with a decimal point, if it is a number that loses nothing when written so. */
    public Optional<String> numeral(String cell) {
        DecimalMark mark = decimalMark();
        return Optional.of(cell.strip())
                .filter(text -> text.indexOf(mark.other().symbol()) < 0)
                .map(text -> text.replace(mark.symbol(), '.'))
                .filter(text -> NUMERAL.matcher(text).matches());
    }

    public Cursor open() {
        return new Cursor();
    }

    /** One pass over the rows. */
    public final class Cursor implements RowCursor {
        private final CsvCursor rows = new CsvCursor(table);

        private Cursor() {
            rows.keepEmptyRows();
        }

        /** The cells of the current row, as they are in the file. Each is decoded when asked for, until the next row. */
        public List<String> cells() {
            return new AbstractList<>() {
                @Override
                public String get(int cell) {
                    return rows.row().verbatim(Objects.checkIndex(cell, size()));
                }

                @Override
                public int size() {
                    return table.header().width();
                }
            };
        }

        @Override
        public boolean next() {
            return rows.next();
        }

        @Override
        public double number(int column) {
            try {
                return rows.number(column);
            } catch (InputException e) {
                if (observed.contains(columns().get(column).name())) {
                    return Double.NaN;
                }
                throw e;
            }
        }

        @Override
        public String text(int column) {
            return rows.text(column);
        }

        @Override
        public String location() {
            return rows.location();
        }

        @Override
        public double fractionRead() {
            return rows.fractionRead();
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
