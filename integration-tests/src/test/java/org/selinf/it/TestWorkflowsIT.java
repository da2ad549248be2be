package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.selinf.it.harness.Backend;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Testflow;
import org.selinf.it.workflows.TestWorkflow;

/**
 * Runs the generated workflows and the saved ones of {@code test-workflows} in the installed extension;
 * {@code -Dworkflows=REGEX} picks some by their name.
 */
@KnimeTest
class TestWorkflowsIT {
    private static final String PATTERN = System.getProperty("workflows", ".*");

    @TestFactory
    Stream<DynamicTest> everyWorkflowPasses(Knime knime) throws IOException {
        Path root = Project.emptyWorkFolder("test-workflows");
        List<Path> workflows = new ArrayList<>();
        for (TestWorkflow workflow : TestWorkflow.values()) {
            if (workflow.folderName().matches(PATTERN)) {
                workflows.add(workflow.writeTo(root));
            }
        }
        for (Path saved : savedWorkflows()) {
            if (saved.getFileName().toString().matches(PATTERN)) {
                workflows.add(saved);
                Path copy = root.resolve(saved.getFileName());
                Folders.copy(saved, copy);
                allowRequestedBackend(copy);
            }
        }
        assertThat(workflows).as("workflows whose name matches " + PATTERN).isNotEmpty();

        List<Testflow> testflows = knime.runTestflows(root);

        assertThat(testflows).as("one report for each workflow").hasSameSizeAs(workflows);
        return testflows.stream()
                .map(flow -> dynamicTest(
                        flow.name(),
                        () -> assertThat(flow.problems()).as(flow.name()).isEmpty()));
    }

    /** The runner would skip a saved workflow whose Testflow Configuration lists only the row backend. */
    private static void allowRequestedBackend(Path workflow) throws IOException {
        for (Path node : Folders.files(workflow, "settings.xml")) {
            if (node.getParent().getFileName().toString().startsWith("Testflow Configuration")) {
                String requested = Backend.requested().className();
                Files.writeString(node, Files.readString(node).replace(Backend.ROW.className(), requested));
            }
        }
    }

    private static List<Path> savedWorkflows() throws IOException {
        try (Stream<Path> folders = Files.list(Project.path("test-workflows"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("workflow.knime")))
                    .toList();
        }
    }
}
