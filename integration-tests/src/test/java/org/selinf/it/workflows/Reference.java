package org.selinf.it.workflows;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Objects;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTables;

/** What the packaged command line answers, laid out as the nodes' tables. */
record Reference(JsonObject json, boolean releasedColumns) {
    /** Runs {@code selinf COMMAND data.csv FLAGS}, given as one line whose words hold no spaces. */
    static Reference of(Table data, String line) {
        return new Reference(
                JsonParser.parseString(Selinf.run(data, line + " --format json"))
                        .getAsJsonObject(),
                false);
    }

    /** As the nodes lay it out when no setting is used that version 1.0.0 lacked. */
    Reference released() {
        return new Reference(json, true);
    }

    /** Of {@code select}. */
    Table variables() {
        return results(ResultTables.selectedVariablesColumns());
    }

    /** Of {@code select}. */
    Table summary() {
        return table(ResultTables.runSummaryColumns(), List.of(json.get("summary")));
    }

    /** Of {@code run}: the table of Approximate Pivot. */
    Table intervals() {
        return results(ResultTables.pivotColumns());
    }

    /** Of {@code run}: the table of Selective MLE. */
    Table estimates() {
        return results(ResultTables.mleColumns());
    }

    /** Of {@code calibrate}. */
    Table coverage() {
        return results(ResultTables.coverageColumns());
    }

    /** Of {@code predict --equation}. */
    Table equation() {
        return results(ResultTables.equationColumns());
    }

    /** The rows of any command's result, in the given columns. */
    Table results(List<ResultColumn> columns) {
        return table(columns, json.getAsJsonArray("results").asList());
    }

    private Table table(List<ResultColumn> all, List<JsonElement> rows) {
        List<ResultColumn> columns = releasedColumns ? ResultTables.releasedColumnsOnly(all) : all;
        return new Table(
                columns.stream()
                        .map(column -> new Table.Column(column.label(), column.type()))
                        .toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(row.getAsJsonObject(), column.key()))
                                .toList())
                        .toList());
    }

    private static String cell(JsonObject row, String key) {
        JsonElement cell = Objects.requireNonNull(row.get(key), () -> "No '" + key + "' among " + row.keySet());
        return cell.isJsonNull() ? "" : cell.getAsString();
    }
}
