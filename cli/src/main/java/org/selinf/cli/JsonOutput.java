package org.selinf.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.selinf.engine.report.ResultTable;

/** A command's summary, results and warnings as one JSON object, with null for a missing figure. */
final class JsonOutput {
    private final TypeAdapter<JsonElement> elements = new Gson().getAdapter(JsonElement.class);
    private final Writer out;
    private final JsonWriter json;

    /** Writes all that precedes the first result. */
    JsonOutput(Writer out, JsonObject summary) throws IOException {
        this.out = out;
        json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("summary");
        write(summary);
        json.name("results").beginArray();
    }

    /** Each of the {@code further} tables becomes one more member, after the warnings. */
    static String of(JsonObject summary, ResultTable table, List<String> warnings, Map<String, ResultTable> further) {
        StringWriter text = new StringWriter();
        try {
            JsonOutput document = new JsonOutput(text, summary);
            document.writeRows(table);
            document.end(warnings, further);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static JsonObject row(ResultTable table, int row) {
        JsonObject object = new JsonObject();
        for (int column = 0; column < table.columns().size(); column++) {
            object.add(table.columns().get(column).key(), cell(table, row, column));
        }
        return object;
    }

    static JsonElement cell(ResultTable table, int row, int column) {
        return Cells.<JsonElement>read(table, row, column, JsonNull.INSTANCE, JsonPrimitive::new, JsonPrimitive::new);
    }

    /** The writer, within the array of results. */
    JsonWriter results() {
        return json;
    }

    void write(JsonElement element) throws IOException {
        elements.write(json, element);
    }

    private void writeRows(ResultTable table) throws IOException {
        for (int row = 0; row < table.rowCount(); row++) {
            write(row(table, row));
        }
    }

    void end(List<String> warnings, Map<String, ResultTable> further) throws IOException {
        json.endArray().name("warnings").beginArray();
        for (String warning : warnings) {
            json.value(warning);
        }
        json.endArray();
        for (Map.Entry<String, ResultTable> table : further.entrySet()) {
            json.name(table.getKey()).beginArray();
            writeRows(table.getValue());
            json.endArray();
        }
        json.endObject();
        out.write('\n');
    }
}
