package org.selinf.cli;

import com.google.gson.JsonObject;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.selinf.cli.csv.NewRows;

/** The user's table with more columns. It keeps the delimiter and decimal mark, so that one convention holds throughout. */
final class CsvRowPrinter implements RowPrinter {
    private final NewRows table;
    private final List<String> added;
    private CsvWriter csv;

    CsvRowPrinter(NewRows table, List<String> added) {
        this.table = table;
        this.added = added;
    }

    @Override
    public void begin(Writer out, JsonObject summary) {
        // Between spaces, an empty cell could not be seen.
        csv = CsvOutput.writer(out, table.delimiter() == ' ' ? ',' : table.delimiter());
        csv.writeRecord(Stream.concat(table.labels().stream(), added.stream())
                .map(CsvOutput::inert)
                .toList());
    }

    @Override
    public void print(PredictedRow row) {
        List<String> cells = new ArrayList<>(row.cells().size() + added.size());
        row.cells().forEach(cell -> cells.add(inert(cell)));
        for (int column = 0; column < added.size(); column++) {
            cells.add(Cells.read(row.prediction(), 0, column, "", CsvRowPrinter::inert, this::numeral));
        }
        csv.writeRecord(cells);
    }

    /** A negative number is no formula, and must stay a number. */
    private static String inert(String cell) {
        String inert = CsvOutput.inert(cell);
        return inert.length() > cell.length() && NewRows.isQuantity(cell.strip()) ? cell : inert;
    }

    private String numeral(Number number) {
        return number.toString().replace('.', table.decimalMark().symbol());
    }

    @Override
    public void end(List<String> warnings) throws IOException {
        csv.flush();
    }
}
