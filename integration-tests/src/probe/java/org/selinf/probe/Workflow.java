package org.selinf.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that a probe builds and edits. Ports count from 1, as in a workflow file. */
record Workflow(WorkflowManager manager, Path folder, String loadMessage) implements AutoCloseable {
    /** It reads as the CSV Reader does, whose settings differ between versions of KNIME. */
    private static final String FILE_READER = "org.knime.base.node.io.filehandling.csv.reader.FileReaderNodeFactory";

    private static final String MODEL_WRITER =
            "org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory";

    /** A change to a node's settings. */
    interface Edit {
        void apply(NodeSettings settings) throws InvalidSettingsException;
    }

    static Workflow create(Path folder) throws IOException {
        WorkflowCreationHelper helper = new WorkflowCreationHelper(context(Files.createDirectories(folder)));
        return new Workflow(
                WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper), folder, "");
    }

    static Workflow load(Path folder) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(
                folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
        String problems = result.hasErrors() || result.hasWarningEntries()
                ? result.getFilteredError("", LoadResultEntryType.Warning)
                : "";
        return new Workflow(result.getWorkflowManager(), folder, problems);
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }

    NativeNodeContainer add(String factory) throws Exception {
        return node(manager.createAndAddNode(
                NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow()));
    }

    /** Adds one of our nodes, and connects its first input to the first output of the source, if there is one. */
    NativeNodeContainer append(NativeNodeContainer source, String name) throws Exception {
        NativeNodeContainer node = add("org.selinf.knime." + name + "NodeFactory");
        if (source != null) {
            connect(source, 1, node, 1);
        }
        return node;
    }

    NativeNodeContainer addCsv(Path file) throws Exception {
        NativeNodeContainer reader = add(FILE_READER);
        edit(
                reader,
                settings -> setPath(
                        settings.getNodeSettings("model")
                                .getNodeSettings("settings")
                                .getNodeSettings("file_selection"),
                        file));
        return reader;
    }

    /** Adds KNIME's Model Writer, for the first output of the source. */
    void addModelWriter(NativeNodeContainer source, Path file) throws Exception {
        NativeNodeContainer writer = add(MODEL_WRITER);
        edit(writer, settings -> setPath(settings.getNodeSettings("model").getNodeSettings("filechooser"), file));
        connect(source, 1, writer, 1);
    }

    private static void setPath(NodeSettings chooser, Path file) throws InvalidSettingsException {
        NodeSettings path = chooser.getNodeSettings("path");
        path.addBoolean("location_present", true);
        path.addString("file_system_type", "LOCAL");
        path.addString("path", file.toString());
    }

    NativeNodeContainer addTypedTable(int rows) {
        return node(manager.createAndAddNode(new TypedTableNodeFactory(rows)));
    }

    void connect(NativeNodeContainer from, int output, NativeNodeContainer to, int input) {
        manager.addConnection(from.getID(), output, to.getID(), input);
    }

    NativeNodeContainer node(NodeID id) {
        return (NativeNodeContainer) manager.getNodeContainer(id);
    }

    /** The node with this number, as in its folder's name. */
    NativeNodeContainer node(int number) {
        return node(manager.getID().createChild(number));
    }

    /** Edits all of a node's settings; its own are below "model". */
    void edit(NativeNodeContainer node, Edit edit) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings("node");
        manager.saveNodeSettings(node.getID(), settings);
        node.getNode().saveModelSettingsTo(settings.addNodeSettings("model"));
        edit.apply(settings);
        manager.loadNodeSettings(node.getID(), settings);
    }

    /** Changes settings, as the dialog would. A key may be a path with slashes, and must exist. */
    void set(NativeNodeContainer node, JsonNode values) throws InvalidSettingsException {
        edit(node, settings -> {
            for (Map.Entry<String, JsonNode> entry : fields(values)) {
                String[] path = entry.getKey().split("/");
                NodeSettings parent = settings.getNodeSettings("model");
                for (int i = 0; i < path.length - 1; i++) {
                    parent = parent.getNodeSettings(path[i]);
                }
                put(parent, path[path.length - 1], entry.getValue());
            }
        });
    }

    /** Leaves the settings as they are, but for adding blank rows to lists, and overrides them by flow variables. */
    void setByVariables(NativeNodeContainer node, JsonNode given) throws InvalidSettingsException {
        ObjectNode values = Snapshots.JSON.createObjectNode();
        ObjectNode blankLists = Snapshots.JSON.createObjectNode();
        for (Map.Entry<String, JsonNode> entry : fields(given)) {
            if (isRows(entry.getValue())) {
                splitRows(entry.getKey(), entry.getValue(), blankLists.putArray(entry.getKey()), values);
            } else {
                values.set(entry.getKey(), entry.getValue());
            }
        }
        set(node, blankLists);
        edit(node, settings -> {
            NodeSettings variables = (NodeSettings) settings.addNodeSettings("variables");
            variables.addString("version", "V_2019_09_13");
            NodeSettings tree = (NodeSettings) variables.addNodeSettings("tree");
            for (Map.Entry<String, JsonNode> entry : fields(values)) {
                String name = node.getID().getIndex() + "/" + entry.getKey();
                manager.addWorkflowVariables(false, variable(name, entry.getValue()));
                NodeSettings leaf = tree;
                for (String key : entry.getKey().split("/")) {
                    leaf = leaf.containsKey(key) ? leaf.getNodeSettings(key) : (NodeSettings) leaf.addNodeSettings(key);
                }
                leaf.addString("used_variable", name);
                leaf.addString("exposed_variable", null);
            }
        });
    }

    private static boolean isRows(JsonNode value) {
        return value.path(0).isObject();
    }

    private static void splitRows(String key, JsonNode rows, ArrayNode blankRows, ObjectNode cells) {
        for (int row = 0; row < rows.size(); row++) {
            ObjectNode blank = blankRows.addObject();
            for (Map.Entry<String, JsonNode> cell : fields(rows.get(row))) {
                blank.set(cell.getKey(), cell.getValue().isNumber() ? blank.numberNode(1.0) : blank.textNode(""));
                cells.set(key + "/" + row + "/" + cell.getKey(), cell.getValue());
            }
        }
    }

    private static void putRows(NodeSettingsWO list, JsonNode rows) {
        for (int row = 0; row < rows.size(); row++) {
            NodeSettingsWO cells = list.addNodeSettings(Integer.toString(row));
            for (Map.Entry<String, JsonNode> cell : fields(rows.get(row))) {
                if (cell.getValue().isNumber()) {
                    cells.addDouble(cell.getKey(), cell.getValue().asDouble());
                } else {
                    cells.addString(cell.getKey(), cell.getValue().asText());
                }
            }
        }
    }

    private static Iterable<Map.Entry<String, JsonNode>> fields(JsonNode object) {
        return object::fields;
    }

    private static void put(NodeSettings settings, String key, JsonNode value) {
        switch (settings.getEntry(key).getType()) {
            case xstring -> settings.addString(key, value.asText());
            case xdouble -> settings.addDouble(key, value.asDouble());
            case xint -> settings.addInt(key, value.asInt());
            case xlong -> settings.addLong(key, value.asLong());
            case xboolean -> settings.addBoolean(key, value.asBoolean());
            default -> {
                if (isRows(value)) {
                    putRows(settings.addNodeSettings(key), value);
                } else {
                    settings.addStringArray(key, texts(value));
                }
            }
        }
    }

    private static FlowVariable variable(String name, JsonNode value) {
        if (value.isArray()) {
            return new FlowVariable(name, VariableType.StringArrayType.INSTANCE, texts(value));
        } else if (value.isBoolean()) {
            return new FlowVariable(name, VariableType.BooleanType.INSTANCE, value.asBoolean());
        } else if (value.isLong()) {
            return new FlowVariable(name, VariableType.LongType.INSTANCE, value.asLong());
        } else if (value.isInt()) {
            return new FlowVariable(name, value.asInt());
        }
        return value.isNumber() ? new FlowVariable(name, value.asDouble()) : new FlowVariable(name, value.asText());
    }

    private static String[] texts(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false)
                .map(JsonNode::asText)
                .toArray(String[]::new);
    }

    void execute() {
        manager.executeAllAndWaitUntilDone();
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
