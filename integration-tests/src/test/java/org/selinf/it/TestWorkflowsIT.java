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
                Folders.copy(saved, root.resolve(saved.getFileName()));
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

    private static List<Path> savedWorkflows() throws IOException {
        try (Stream<Path> folders = Files.list(Project.path("test-workflows"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("workflow.knime")))
                    .toList();
        }
    }
}
