package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.Project;

/** A part of the JSON that a probe or the command line wrote. */
record Findings(JsonElement json) {
    static Findings ofProbe(Knime knime, String probe, Path folder) throws IOException {
        return ofProbe(knime, List.of(), probe, folder);
    }

    static Findings ofProbe(Knime knime, List<String> javaOptions, String probe, Path folder) throws IOException {
        knime.runProbe(
                        javaOptions,
                        probe,
                        folder.toString(),
                        Project.path("examples").toString())
                .requireSuccess();
        return parse(Files.readString(folder.resolve("findings.json")));
    }

    /** Runs the workflows that {@code CasesProbe} describes. */
    static Findings ofCases(Knime knime, Path folder, JsonElement cases) throws IOException {
        Files.writeString(folder.resolve("cases.json"), cases.toString());
        return ofProbe(knime, "CasesProbe", folder);
    }

    /** Takes JSON in which keys and plain words need no quotes. */
    static Findings parse(String json) {
        return new Findings(JsonParser.parseString(json));
    }

    /** The member at a path of keys and array indices, which must exist. */
    Findings at(Object... path) {
        JsonElement element = json;
        for (Object step : path) {
            if (step instanceof Integer index) {
                element = element.getAsJsonArray().get(index);
            } else {
                JsonObject object = element.getAsJsonObject();
                assertThat(object.keySet()).contains(step.toString());
                element = object.get(step.toString());
            }
        }
        return new Findings(element);
    }

    boolean has(String key) {
        return json.getAsJsonObject().has(key);
    }

    String text(Object... path) {
        return at(path).json.getAsString();
    }

    List<String> keys(Object... path) {
        return List.copyOf(at(path).json.getAsJsonObject().keySet());
    }

    List<Findings> list(Object... path) {
        return at(path).json.getAsJsonArray().asList().stream()
                .map(Findings::new)
                .toList();
    }

    List<String> texts(Object... path) {
        return list(path).stream().map(Findings::text).toList();
    }

    /** Of a node's snapshot: the cells of a column at an output, counted from 0. Missing cells are empty. */
    List<String> column(int port, String name) {
        int index = texts("ports", port, "columns").indexOf(name);
        assertThat(index).as("the position of " + name).isNotNegative();
        return list("ports", port, "rows").stream().map(row -> row.text(index)).toList();
    }
}
