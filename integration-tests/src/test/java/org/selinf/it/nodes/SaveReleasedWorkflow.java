package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.workflows.TestWorkflow;

/** A step of a release, which runs only when it is named: KNIME saves {@code test-workflows/saved-by-VERSION}. */
@KnimeTest
class SaveReleasedWorkflow {
    @Test
    void save(Knime knime, @TempDir Path folder) throws IOException {
        String name = "saved-by-" + Project.version();
        Path workflow = Files.move(TestWorkflow.ALL_NODES.writeTo(folder), folder.resolve(name));

        Findings findings = Findings.ofProbe(knime, List.of("-Duser.name=selinf"), "SavingProbe", workflow);

        assertThat(findings.texts("notExecuted")).isEmpty();
        for (String leftover : List.of("findings.json", ".knimeLock", ".artifacts", "tmp")) {
            Folders.delete(workflow.resolve(leftover));
        }
        Path fixture = Project.path("test-workflows/" + name);
        Folders.delete(fixture);
        Folders.copy(workflow, fixture);
    }
}
