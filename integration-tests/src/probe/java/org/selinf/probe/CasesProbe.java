package org.selinf.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.workflow.NativeNodeContainer;

/**
 * Builds and runs a workflow for each entry of cases.json. An entry has:
 *
 * <ul>
 *   <li>{@code table}, optionally: the name of an example table, or the number of rows of a {@link TypedTableNodeFactory};
 *   <li>or, in place of a table and its selection, a {@code SelectionModelReader};
 *   <li>the settings of each node that it uses, under the node's name;
 *   <li>{@code data}, optionally: a table for the second input of the nodes that take a model;
 *   <li>{@code modelFile}, optionally: where KNIME's Model Writer is to write the selection's model;
 *   <li>{@code readFirst}, optionally: true to execute the tables before the other nodes are added;
 *   <li>{@code byVariables}, optionally: true to set the settings by flow variables.
 * </ul>
 */
public final class CasesProbe extends Probe {
    private static final String READER = "SelectionModelReader";
    private static final List<String> NODES = List.of(
            "RandomizedSelection", READER, "CoverageCheck", "ApproximatePivot", "SelectiveMle", "SelectivePredictor");
    private static final List<String> MODEL_TAKERS = List.of("ApproximatePivot", "SelectiveMle", "SelectivePredictor");

    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        JsonNode cases = Snapshots.JSON.readTree(folder.resolve("cases.json").toFile());
        for (String name : (Iterable<String>) cases::fieldNames) {
            try (Workflow workflow = Workflow.create(folder.resolve("case" + findings.size()))) {
                run(workflow, cases.get(name), examples, findings.putObject(name));
            }
        }
    }

    private static void run(Workflow workflow, JsonNode entry, Path examples, ObjectNode findings) throws Exception {
        NativeNodeContainer table = source(workflow, entry.get("table"), examples);
        NativeNodeContainer data = source(workflow, entry.get("data"), examples);
        if (entry.path("readFirst").asBoolean()) {
            workflow.execute();
        }
        Map<String, NativeNodeContainer> nodes = new LinkedHashMap<>();
        for (String name : NODES) {
            if (entry.has(name)) {
                NativeNodeContainer rows = name.equals(READER) ? null : table;
                boolean takesModel = MODEL_TAKERS.contains(name);
                NativeNodeContainer model = nodes.getOrDefault("RandomizedSelection", nodes.get(READER));
                NativeNodeContainer node = workflow.append(takesModel ? model : rows, name);
                if (takesModel && data != null) {
                    workflow.connect(data, 1, node, 2);
                }
                if (entry.path("byVariables").asBoolean()) {
                    workflow.setByVariables(node, entry.get(name));
                } else if (!entry.get(name).isEmpty()) {
                    workflow.set(node, entry.get(name));
                }
                nodes.put(name, node);
            }
        }
        if (entry.has("modelFile")) {
            workflow.addModelWriter(
                    nodes.get("RandomizedSelection"),
                    Path.of(entry.get("modelFile").asText()));
        }
        for (Map.Entry<String, NativeNodeContainer> node : nodes.entrySet()) {
            ObjectNode configured = Snapshots.of(node.getValue()).set("dialog", Snapshots.dialog(node.getValue()));
            findings.putObject(node.getKey()).set("configured", configured);
        }
        workflow.execute();
        for (Map.Entry<String, NativeNodeContainer> node : nodes.entrySet()) {
            ObjectNode finding = (ObjectNode) findings.get(node.getKey());
            finding.setAll(Snapshots.of(node.getValue()));
            finding.set("dialog", Snapshots.dialog(node.getValue()));
            finding.set("description", Snapshots.description(node.getValue()));
            finding.set("keys", Snapshots.keys(node.getValue()));
        }
    }

    private static NativeNodeContainer source(Workflow workflow, JsonNode table, Path examples) throws Exception {
        if (table == null) {
            return null;
        }
        return table.isInt()
                ? workflow.addTypedTable(table.asInt())
                : workflow.addCsv(examples.resolve(table.asText() + ".csv"));
    }
}
