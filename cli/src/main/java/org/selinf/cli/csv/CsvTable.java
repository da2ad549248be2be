package org.selinf.cli.csv;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/**
 * A file with all that is needed to read its cells.
 *
 * @param records starts a pass below the header
 * @param declaredText the columns that the user says are text
 * @param otherRemedy for a word among numbers, beside correcting it
 */
record CsvTable(
        Supplier<Records> records,
        Source source,
        Header header,
        List<Column> columns,
        Set<String> declaredText,
        Numbers numbers,
        MissingCells missing,
        String otherRemedy)
        implements RowSource {
    @Override
    public RowCursor open() {
        return new CsvCursor(this);
    }
}
