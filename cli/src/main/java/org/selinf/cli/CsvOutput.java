package org.selinf.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTable;

/** A table as CSV: numbers that read back exactly, an empty cell for a missing one, and text that stays text. */
final class CsvOutput {
    /** What a spreadsheet runs. A leading apostrophe is escaped too, so that removing one always gives the name. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@'\uff1d\uff0b\uff0d\uff20]");

    /** A spreadsheet that splits at semicolons or tabs would find a new cell, perhaps a formula, inside a name. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private CsvOutput() {}

    static String of(ResultTable table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                .build(text)) {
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

    private static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
