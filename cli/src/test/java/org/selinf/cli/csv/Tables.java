package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** Writes a file and reads it as the engine would. */
abstract class Tables {
    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();

    CsvFile file(byte[] bytes, CsvOptions options) {
        try {
            return new CsvFile(Files.write(folder.resolve("t.csv"), bytes), "t.csv", options, notes::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    CsvFile file(String text) {
        return file(text.getBytes(UTF_8), CsvOptions.DETECT);
    }

    List<List<Object>> read(String text) {
        return read(file(text));
    }

    List<List<Object>> read(String text, CsvOptions options) {
        return read(file(text.getBytes(UTF_8), options));
    }

    static List<List<Object>> read(CsvFile file) {
        return read(file.table(List.of(), List.of()));
    }

    /** The names, then the rows. A cell of a column that is never read is the column's type. */
    static List<List<Object>> read(RowSource table) {
        List<Column> columns = table.columns();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(columns.stream().<Object>map(Column::name).toList());
        try (RowCursor cursor = table.open()) {
            while (cursor.next()) {
                List<Object> row = new ArrayList<>();
                for (int j = 0; j < columns.size(); j++) {
                    row.add(
                            switch (columns.get(j).type()) {
                                case NUMBER -> cursor.number(j);
                                case TEXT -> cursor.text(j);
                                case EMPTY, OTHER -> columns.get(j).type();
                            });
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** The values of the second column. */
    static List<Object> second(List<List<Object>> table) {
        return table.stream().skip(1).map(row -> row.get(1)).toList();
    }
}
