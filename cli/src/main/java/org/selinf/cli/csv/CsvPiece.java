package org.selinf.cli.csv;

import org.selinf.engine.table.RowCursor;

/** One pass over some whole rows of a file, for a table that several machines read. */
public final class CsvPiece implements RowCursor {
    private final CsvTypes types;
    private final CsvTable table;
    private final boolean last;
    private final Pass pass;
    private final CellReader cells;

    /** The table's source holds the piece alone. */
    CsvPiece(CsvTypes types, CsvTable table, long firstLine, boolean last) {
        this.types = types;
        this.table = table;
        this.last = last;
        if (firstLine == 1) {
            pass = table.pass();
        } else {
            pass = new Pass(table.source(), table.delimiter(), types.mark(), 1);
            pass.records().rewind(firstLine);
        }
        cells = new CellReader(table, pass.records().row(), new Spellings(table.numbers(), table.missing()));
    }

    @Override
    public boolean next() {
        if (!pass.next()) {
            if (last) {
                cells.tally().refuseTotals(table, table.source()::error);
            }
            return false;
        }
        cells.accept();
        return true;
    }

    @Override
    public double number(int column) {
        return cells.number(column);
    }

    @Override
    public String text(int column) {
        return cells.text(column);
    }

    @Override
    public String location() {
        return "line " + pass.records().row().record().line();
    }

    /** Of the rows so far, which are in the table's file with this number. */
    public CsvTally tally(int file) {
        return new CsvTally(types, cells.tally(), file);
    }

    @Override
    public void close() {
        pass.close();
    }
}
