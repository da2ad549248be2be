package org.selinf.cli;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.selinf.cli.csv.NewRows;

/** The rows as JSON objects. A column's cells are numbers if all of them can be, digit for digit, and text otherwise. */
final class JsonRowPrinter implements RowPrinter {
    private final NewRows table;
    private final List<String> labels;
    private final List<String> added;
    private final BitSet text = new BitSet();
    private JsonOutput json;

    JsonRowPrinter(NewRows table, List<String> added) {
        this.table = table;
        this.labels = distinct(table.labels(), added);
        this.added = added;
    }

    /** An object has each key once, so a repeated name gets a number. */
    private static List<String> distinct(List<String> labels, List<String> added) {
        Set<String> taken = new HashSet<>(labels);
        taken.addAll(added);
        Set<String> seen = new HashSet<>();
        List<String> keys = new ArrayList<>();
        for (String label : labels) {
            String key = label;
            if (!label.isEmpty() && !seen.add(label)) {
                for (int copy = 2; !taken.add(key); copy++) {
                    key = label + "_" + copy;
                }
            }
            keys.add(key);
        }
        return keys;
    }

    @Override
    public void measure(PredictedRow row) {
        for (int cell = text.nextClearBit(0); cell < labels.size(); cell = text.nextClearBit(cell + 1)) {
            String value = row.cells().get(cell);
            text.set(cell, !table.isMissing(value) && table.numeral(value).isEmpty());
        }
    }

    @Override
    public void begin(Writer out, JsonObject summary) throws IOException {
        json = new JsonOutput(out, summary);
    }

    @Override
    public void print(PredictedRow row) throws IOException {
        JsonWriter out = json.results().beginObject();
        for (int cell = 0; cell < labels.size(); cell++) {
            // Past the row names, a cell with no name is empty.
            if (cell == 0 || !labels.get(cell).isEmpty()) {
                write(out.name(labels.get(cell)), row.cells().get(cell), text.get(cell));
            }
        }
        for (int column = 0; column < added.size(); column++) {
            out.name(added.get(column));
            json.write(JsonOutput.cell(row.prediction(), 0, column));
        }
        out.endObject();
    }

    private void write(JsonWriter out, String cell, boolean isText) throws IOException {
        if (isText && !cell.isEmpty()) {
            out.value(cell);
        } else if (table.isMissing(cell)) {
            out.nullValue();
        } else {
            out.jsonValue(table.numeral(cell).orElseThrow());
        }
    }

    @Override
    public void end(List<String> warnings) throws IOException {
        json.end(warnings, Map.of());
    }
}
