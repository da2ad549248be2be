package org.selinf.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** What a user would see of a node, as JSON. */
final class Snapshots {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final int MOST_ROWS = 50;

    private Snapshots() {}

    /** The state, the message and the output ports; also the view's page once the node has run. */
    static ObjectNode of(NativeNodeContainer node) throws IOException {
        ObjectNode snapshot = JSON.createObjectNode()
                .put("state", node.getNodeContainerState().toString())
                .put("message", node.getNodeMessage().getMessage());
        ArrayNode ports = snapshot.putArray("ports");
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            ports.add(port(
                    node.getOutPort(port).getPortObjectSpec(),
                    node.getOutPort(port).getPortObject()));
        }
        boolean hasPage = node.getNodeContainerState().isExecuted() && NodeViewManager.hasNodeView(node);
        return hasPage ? snapshot.put("page", page(node)) : snapshot;
    }

    private static ObjectNode port(PortObjectSpec spec, PortObject object) throws IOException {
        ObjectNode port = JSON.createObjectNode().put("hasSpec", spec != null);
        if (spec instanceof DataTableSpec table) {
            port.set("columns", JSON.valueToTree(table.getColumnNames()));
            ObjectNode types = port.putObject("types");
            ObjectNode domains = port.putObject("domains");
            for (DataColumnSpec column : table) {
                DataColumnDomain domain = column.getDomain();
                types.put(column.getName(), column.getType().getCellClass().getSimpleName());
                domains.put(
                        column.getName(),
                        domain.hasValues()
                                ? domain.getValues().toString()
                                : domain.getLowerBound() + " to " + domain.getUpperBound());
            }
        }
        if (object != null) {
            port.put("summary", object.getSummary());
        }
        if (object instanceof ImagePortObject image) {
            byte[] png = ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
            port.put("imageWidth", ImageIO.read(new ByteArrayInputStream(png)).getWidth());
        }
        if (object instanceof BufferedDataTable table) {
            ArrayNode rows = port.put("size", table.size()).putArray("rows");
            if (table.size() <= MOST_ROWS) {
                for (DataRow row : table) {
                    ArrayNode cells = rows.addArray();
                    for (DataCell cell : row) {
                        cells.add(cell.isMissing() ? "" : cell.toString());
                    }
                }
            }
        }
        return port;
    }

    /** The view's initial data. */
    static String page(NativeNodeContainer node) throws IOException {
        String answer =
                NodeViewManager.getInstance().getDataServiceManager().callInitialDataService(NodeWrapper.of(node));
        return JSON.readTree(answer).path("result").asText(answer);
    }

    /** The file that KNIME serves for the view. */
    static String loader(NativeNodeContainer node) throws IOException {
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        try (InputStream in = pages.getPageResource(pages.getPagePath(NodeWrapper.of(node)))
                .orElseThrow()
                .getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The dialog's schema, UI schema, data and initial updates. */
    static JsonNode dialog(NativeNodeContainer node) throws IOException {
        JsonNode answer = JSON.readTree(
                NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(NodeWrapper.of(node)));
        return answer.has("result") ? answer.get("result") : answer;
    }

    /** What the node repository and the description panel show. */
    static ObjectNode description(NativeNodeContainer node) throws IOException {
        NodeDescription description = node.getNode().invokeGetNodeDescription();
        BufferedImage icon = ImageIO.read(node.getNode().getFactory().getIcon());
        ObjectNode json = JSON.createObjectNode()
                .put("name", description.getNodeName())
                .put("intro", description.getIntro().orElse(""))
                .put("view", description.getViewDescription(0))
                .put("icon", icon.getWidth() + "x" + icon.getHeight());
        json.set("keywords", JSON.valueToTree(description.getKeywords()));
        ObjectNode options = json.putObject("options");
        description
                .getDialogOptionGroups()
                .forEach(group ->
                        group.getOptions().forEach(option -> options.put(option.getName(), option.getDescription())));
        ObjectNode inputs = json.putObject("inputs");
        for (int port = 0; port < node.getNrInPorts() - 1; port++) {
            inputs.put(description.getInportName(port), description.getInportDescription(port));
        }
        ObjectNode outputs = json.putObject("outputs");
        for (int port = 0; port < node.getNrOutPorts() - 1; port++) {
            outputs.put(description.getOutportName(port), description.getOutportDescription(port));
        }
        return json;
    }

    /** The keys that the node saves, and that flow variables address. */
    static JsonNode keys(NativeNodeContainer node) {
        NodeSettings settings = new NodeSettings("model");
        node.getNode().saveModelSettingsTo(settings);
        return JSON.valueToTree(settings.keySet());
    }
}
