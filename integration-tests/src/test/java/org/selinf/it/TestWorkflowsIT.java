package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Testflow;

/** Runs {@code test-workflows} in the installed extension; {@code -Dworkflows=REGEX} picks some by their path. */
@KnimeTest
class TestWorkflowsIT {
    private static final Path ROOT = Project.path("test-workflows");

    @TestFactory
    Stream<DynamicTest> everyWorkflowPasses(Knime knime, @TempDir Path chosen) throws IOException {
        assertThat(ROOT).isDirectory();
        List<Path> workflows = workflows(System.getProperty("workflows", ".*"));
        assertThat(workflows).as("workflows to run in " + ROOT).isNotEmpty();
        for (Path workflow : workflows) {
            Folders.copy(workflow, chosen.resolve(ROOT.relativize(workflow)));
        }

        List<Testflow> testflows = knime.runTestflows(chosen);

        assertThat(testflows).as("one report for each workflow").hasSameSizeAs(workflows);
        return testflows.stream()
                .map(flow -> dynamicTest(
                        flow.name(),
                        () -> assertThat(flow.problems()).as(flow.name()).isEmpty()));
    }

    private static List<Path> workflows(String pattern) throws IOException {
        List<Path> folders = Folders.files(ROOT, "workflow.knime").stream()
                .map(Path::getParent)
                .toList();
        List<Path> workflows = new ArrayList<>();
        for (Path folder : folders) {
            // Metanodes and components have a workflow.knime of their own.
            if (!folders.contains(folder.getParent())
                    && Folders.relativeName(ROOT, folder).matches(pattern)) {
                workflows.add(folder);
            }
        }
        return workflows;
    }
}
