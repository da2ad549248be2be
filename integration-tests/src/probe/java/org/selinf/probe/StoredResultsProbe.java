package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** Opens each workflow in the folder and, without executing anything, records what its nodes show. */
public final class StoredResultsProbe extends Probe {
    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path saved : children.filter(Files::isDirectory).toList()) {
                observe(saved, findings.putObject(saved.getFileName().toString()));
            }
        }
    }

    private static void observe(Path saved, ObjectNode finding) throws Exception {
        try (Workflow workflow = Workflow.load(saved)) {
            ObjectNode nodes =
                    finding.put("loadMessage", workflow.loadMessage()).putObject("nodes");
            for (NodeContainer container : workflow.manager().getNodeContainers()) {
                NativeNodeContainer node = workflow.node(container.getID());
                nodes.set(node.getName() + " (#" + node.getID().getIndex() + ")", observe(node));
            }
        }
    }

    private static ObjectNode observe(NativeNodeContainer node) throws IOException {
        ObjectNode shown =
                Snapshots.of(node).put("deprecated", node.getNode().getFactory().isDeprecated());
        return NodeDialogManager.hasNodeDialog(node) ? shown.set("dialog", Snapshots.dialog(node)) : shown;
    }
}
