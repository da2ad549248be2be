package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Backend;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Xml;
import org.selinf.it.workflows.TestWorkflow;

/** KNIME falls back on the row backend with no more than a line in its log, so this looks at the tables it saves. */
@KnimeTest
class TableBackendIT {
    private static final List<String> NODES =
            List.of("Table Creator", "Randomized Selection", "Approximate Pivot", "Selective MLE");

    @Test
    void theTablesThatTheNodesReadAndWriteAreOfTheRequestedBackend(Knime knime, @TempDir Path folder)
            throws IOException {
        Path saved = folder.resolve("saved");
        knime.runBatch(TestWorkflow.LASSO.writeTo(folder), "-failonloaderror", "-destDir=" + saved)
                .requireSuccess();

        for (String node : NODES) {
            assertThat(backends(saved, node)).as(node).containsOnly(Backend.requested());
        }
    }

    private static List<Backend> backends(Path workflow, String node) throws IOException {
        List<Backend> backends = new ArrayList<>();
        for (Path table : Folders.files(workflow, "data.xml")) {
            if (!Folders.relativeName(workflow, table).startsWith(node)) {
                continue;
            }
            String type = Xml.parse(Files.readAllBytes(table)).text("/config/entry[@key='table_type']/@value");
            if (type.equals("extension_table")) {
                backends.add(Backend.COLUMNAR);
            } else if (type.startsWith("container_table")) {
                backends.add(Backend.ROW);
            }
        }
        return backends;
    }
}
