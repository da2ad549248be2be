package org.selinf.cli.csv;

import org.selinf.engine.table.RowCursor;

/** One pass over a table, row by row. A cell is a fault only when it is asked for. */
final class CsvCursor implements RowCursor {
    private final CsvTable table;
    private final Pass pass;
    private final CellReader cells;

    CsvCursor(CsvTable table) {
        this.table = table;
        pass = table.pass();
        cells = new CellReader(table, row(), new Spellings(table.numbers(), table.missing()));
    }

    /** From here on a row of empty cells is not blank. */
    void keepEmptyRows() {
        pass.records().keepEmptyRows(table.header().width());
    }

    @Override
    public boolean next() {
        if (!pass.next()) {
            cells.tally().check(table);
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

    Row row() {
        return pass.records().row();
    }

    @Override
    public String location() {
        return RowLines.location(cells.tally().rows() - 1, row().record().line());
    }

    @Override
    public double fractionRead() {
        return pass.chunks().fractionRead();
    }

    @Override
    public void close() {
        pass.close();
    }
}
