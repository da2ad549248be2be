package org.selinf.it.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The files in which KNIME keeps a workflow that has not been executed. The same workflow gives the same text. */
final class WorkflowFormat {
    private static final Map<Class<?>, String> VARIABLE_TYPES =
            Map.of(String.class, "STRING", Integer.class, "INTEGER", Double.class, "DOUBLE");
    private static final String DAY = "2026-12-20";
    private static final int WHITE = 0xFFFFFF;
    private static final int BLUE = 0x1E6DA8;
    private static final String METADATA = """
            <?xml version="1.0" encoding="UTF-8"?>
            <workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
                <last-modified>%sT00:00:00Z</last-modified>
                <description>%s</description>
            </workflow-metadata>
            """;

    private final Workflow workflow;
    private final Map<Node, Node.Position> positions;

    private WorkflowFormat(Workflow workflow) {
        this.workflow = workflow;
        positions = Layout.of(workflow);
    }

    /** The content of each file, by its path within the workflow's folder. */
    static Map<String, byte[]> files(Workflow workflow) {
        Map<String, byte[]> files = new TreeMap<>();
        texts(workflow).forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        workflow.dataFiles().forEach((name, content) -> files.put("data/" + name, content));
        return files;
    }

    private static Map<String, String> texts(Workflow workflow) {
        WorkflowFormat format = new WorkflowFormat(workflow);
        Map<String, String> files = new TreeMap<>();
        files.put("workflow.knime", format.graph().toXml("workflow.knime"));
        files.put("workflow-metadata.xml", METADATA.formatted(DAY, Config.escape(workflow.description())));
        for (Node node : workflow.nodes()) {
            files.put(format.fileOf(node), format.settings(node).toXml("settings.xml"));
        }
        return files;
    }

    private String fileOf(Node node) {
        return node.type().title().replaceAll("[^\\w -]", "_") + " (#" + workflow.id(node) + ")/settings.xml";
    }

    private Config graph() {
        Config author = Config.of("authored-by", "selinf")
                .with("authored-when", DAY + " 00:00:00 +0000")
                .with("lastEdited-by", null)
                .with("lastEdited-when", null);
        return Config.of("created_by", Workflow.KNIME_VERSION)
                .with("created_by_nightly", false)
                .with("version", "5.1.0")
                .with("name", null)
                .with("authorInformation", author)
                .with("customDescription", null)
                .with("state", "IDLE")
                .with(
                        "workflow_variables",
                        numbered("Var_", List.copyOf(workflow.variables().keySet()), this::variable))
                .with("workflow_credentials", new Config())
                .with(
                        "annotations",
                        numbered("annotation_", workflow.notes(), note -> annotation(note, "text/html", "LEFT", 2)))
                .with("nodes", numbered("node_", workflow.nodes(), this::reference))
                .with("connections", numbered("connection_", workflow.connections(), this::connection));
    }

    private static <T> Config numbered(String prefix, List<T> items, Function<T, Config> format) {
        Config all = new Config();
        for (int i = 0; i < items.size(); i++) {
            all.with(prefix + i, format.apply(items.get(i)));
        }
        return all;
    }

    private Config variable(String name) {
        Object value = workflow.variables().get(name);
        return Config.of("name", name)
                .with("class", VARIABLE_TYPES.get(value.getClass()))
                .with("value", value);
    }

    private static Config annotation(Workflow.Note note, String contentType, String alignment, int border) {
        return Config.of("text", note.html())
                .with("contentType", contentType)
                .with("bgcolor", WHITE)
                .with("x-coordinate", note.x())
                .with("y-coordinate", note.y())
                .with("width", note.width())
                .with("height", note.height())
                .with("alignment", alignment)
                .with("borderSize", border)
                .with("borderColor", border == 0 ? 0 : BLUE)
                .with("defFontSize", -1)
                .with("annotation-version", 20230412)
                .with("styles", new Config());
    }

    private Config reference(Node node) {
        Node.Position position = positions.get(node);
        return Config.of("id", workflow.id(node))
                .with("node_settings_file", fileOf(node))
                .with("node_is_meta", false)
                .with("node_type", "NativeNode")
                .with("ui_classname", "org.knime.core.node.workflow.NodeUIInformation")
                .with("ui_settings", Config.of("extrainfo.node.bounds", List.of(position.x(), position.y(), -1, -1)));
    }

    private Config connection(Workflow.Connection connection) {
        return Config.of("sourceID", workflow.id(connection.from().node()))
                .with("destID", workflow.id(connection.to()))
                .with("sourcePort", connection.from().port())
                .with("destPort", connection.port());
    }

    private Config settings(Node node) {
        NodeType type = node.type();
        Config file = Config.of("node_file", "settings.xml")
                .with("flow_stack", new Config())
                .with("internal_node_subsettings", Config.of("memory_policy", "CacheSmallInMemory"))
                .with("model", node.settings());
        if (!node.variables().isEmpty()) {
            file.with("variables", Config.of("version", "V_2019_09_13").with("tree", node.variables()));
        }
        if (!node.label().isEmpty()) {
            Node.Position position = positions.get(node);
            Workflow.Note label = new Workflow.Note(position.x() - 59, position.y() + 60, 150, 17, node.label());
            file.with("nodeAnnotation", annotation(label, "text/plain", "CENTER", 0));
        }
        file.with("customDescription", null)
                .with("state", node.state())
                .with("factory", type.factory())
                .with("node-name", type.title());
        addOrigin(file, type.bundle());
        for (String group : type.portGroups()) {
            file.child("node_creation_config").child(group);
        }
        if (node.hasPlotPort()) {
            file.child("node_creation_config")
                    .child("Plot")
                    .with("port_0", Config.of("object_class", "org.knime.core.node.port.image.ImagePortObject"));
        }
        return file.with("factory_settings", new Config())
                .with("name", type.title())
                .with("hasContent", false)
                .with("isInactive", false)
                .with("ports", new Config())
                .with("filestores", Config.of("file_store_location", null).with("file_store_id", null));
    }

    private static void addOrigin(Config file, Bundle bundle) {
        file.with("node-bundle-name", bundle.name())
                .with("node-bundle-symbolic-name", bundle.id())
                .with("node-bundle-vendor", bundle.vendor())
                .with("node-bundle-version", bundle.version())
                .with("node-feature-name", bundle.featureName())
                .with("node-feature-symbolic-name", bundle.featureId() + ".feature.group")
                .with("node-feature-vendor", bundle.vendor())
                .with("node-feature-version", bundle.version());
    }
}
