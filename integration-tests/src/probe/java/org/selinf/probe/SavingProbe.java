package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.knime.core.node.workflow.NodeContainer;

/** Executes the workflow that the folder is, resets the nodes labelled "runs after loading", and saves it. */
public final class SavingProbe extends Probe {
    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        try (Workflow workflow = Workflow.load(folder)) {
            workflow.execute();
            ArrayNode notExecuted = findings.putArray("notExecuted");
            for (NodeContainer node : workflow.manager().getNodeContainers()) {
                if (!node.getNodeContainerState().isExecuted()) {
                    notExecuted.add(
                            node.getNameWithID() + ": " + node.getNodeMessage().getMessage());
                }
            }
            for (NodeContainer node : workflow.manager().getNodeContainers()) {
                if (node.getNodeAnnotation().getText().equals("runs after loading")) {
                    workflow.manager().resetAndConfigureNode(node.getID());
                }
            }
            workflow.save();
        }
    }
}
