package org.selinf.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.selinf.cli.csv.NewRows;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;

/** A table as CSV: numbers that read back exactly, an empty cell for a missing one, and text that stays text. */
final class CsvOutput {
    /** What a spreadsheet runs. A leading apostrophe is escaped too, so that removing one always gives the name. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@'\uff1d\uff0b\uff0d\uff20]");

    private CsvOutput() {}

    static String of(ResultTable table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = writer(text, ',')) {
            csv.writeRecord(table.columns().stream().map(ResultColumn::key).toList());
            for (int row = 0; row < table.rowCount(); row++) {
                List<String> cells = new ArrayList<>();
                for (int column = 0; column < table.columns().size(); column++) {
                    cells.add(Cells.read(table, row, column, "", CsvOutput::inert, Number::toString));
                }
                csv.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static CsvWriter writer(Writer out, char delimiter) {
        return CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(otherDelimiters())
                .build(out);
    }

    /**
     * A spreadsheet that splits at another delimiter would find a new cell, perhaps a formula, inside a text. A decimal
     * comma is safe.
     */
    private static QuoteStrategy otherDelimiters() {
        return new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return value.contains(";") || value.contains("\t") || value.contains(",") && !NewRows.isQuantity(value);
            }
        };
    }

    static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
