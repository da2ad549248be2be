package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Starts four selections at once, on a table whose numbers take 72 MB. */
public final class SideBySideProbe extends Probe {
    private static final int SELECTIONS = 4;

    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(2 * SELECTIONS);
        try (Workflow workflow = Workflow.create(folder.resolve("side-by-side"))) {
            NativeNodeContainer table =
                    workflow.node(workflow.manager().createAndAddNode(new NumbersNodeFactory(200_000, 45)));
            workflow.execute();
            List<NativeNodeContainer> selections = new ArrayList<>();
            AtomicLong most = new AtomicLong();
            for (int i = 0; i < SELECTIONS; i++) {
                NativeNodeContainer selection = workflow.append(table, "RandomizedSelection");
                workflow.set(selection, Snapshots.JSON.createObjectNode().put("target", "y"));
                selection.addNodeStateChangeListener(event -> most.accumulateAndGet(executing(selections), Math::max));
                selections.add(selection);
            }
            workflow.execute();
            findings.put("heapMegabytes", Runtime.getRuntime().maxMemory() >> 20)
                    .put("mostAtOnce", most.get());
            ArrayNode snapshots = findings.putArray("selections");
            for (NativeNodeContainer selection : selections) {
                snapshots.add(Snapshots.of(selection));
            }
        }
    }

    private static long executing(List<NativeNodeContainer> nodes) {
        return nodes.stream()
                .filter(node -> node.getNodeContainerState().toString().equals("EXECUTING"))
                .count();
    }
}
