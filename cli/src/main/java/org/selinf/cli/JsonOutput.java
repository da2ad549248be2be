package org.selinf.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.selinf.engine.report.ResultTable;

/** A command's results as one JSON object, with null for a missing figure. */
final class JsonOutput {
    private JsonOutput() {}

    static String of(JsonObject summary, ResultTable table, List<String> warnings) {
        JsonArray results = new JsonArray();
        for (int row = 0; row < table.rowCount(); row++) {
            results.add(row(table, row));
        }
        JsonArray messages = new JsonArray();
        warnings.forEach(messages::add);
        JsonObject document = new JsonObject();
        document.add("summary", summary);
        document.add("results", results);
        document.add("warnings", messages);
        return new GsonBuilder()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .setPrettyPrinting()
                        .create()
                        .toJson(document)
                + "\n";
    }

    static JsonObject row(ResultTable table, int row) {
        JsonObject object = new JsonObject();
        for (int column = 0; column < table.columns().size(); column++) {
            JsonElement cell = Cells.<JsonElement>read(
                    table, row, column, JsonNull.INSTANCE, JsonPrimitive::new, JsonPrimitive::new);
            object.add(table.columns().get(column).key(), cell);
        }
        return object;
    }
}
