package org.selinf.it.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.report.ResultTables;
import org.selinf.it.harness.Project;

/** What the packaged command line answers, laid out as the nodes' tables. */
record Reference(JsonObject json) {
    /** Runs {@code selinf COMMAND data.csv FLAGS}, given as one line whose words hold no spaces. */
    static Reference of(Table data, String line) {
        try {
            Path csv = Files.writeString(Files.createTempFile("selinf", ".csv"), data.toCsv());
            Path errors = Files.createTempFile("selinf", ".log");
            try {
                return new Reference(
                        JsonParser.parseString(run(line, csv, errors)).getAsJsonObject());
            } finally {
                Files.delete(csv);
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String run(String line, Path csv, Path errors) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = System.getProperty("workflows.cli", Project.cliJar().toString());
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar));
        command.addAll(List.of(line.split(" +")));
        command.addAll(List.of("--format", "json", csv.toString()));
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IllegalStateException("selinf " + line + " failed: " + Files.readString(errors));
        }
        return output;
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

    /** The rows of any command's result, in the given columns. */
    Table results(List<ResultColumn> columns) {
        return table(columns, json.getAsJsonArray("results").asList());
    }

    private static Table table(List<ResultColumn> columns, List<JsonElement> rows) {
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
