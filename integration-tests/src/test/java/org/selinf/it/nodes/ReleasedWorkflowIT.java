package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Run;

/**
 * A workflow that version 1.0.0 saved with its results must open in every later version. KNIME executes a node again
 * when it cannot read what the node stored, so passing the workflow's own checks is not enough.
 */
@KnimeTest
class ReleasedWorkflowIT {
    private static final String NAME = "saved-by-1.0.0";
    private static final String SELECTION = "Randomized Selection (#2)";
    private static final List<String> EXECUTED_NODES =
            List.of(SELECTION, "Approximate Pivot (#3)", "Selective MLE (#7)", "Coverage Check (#19)");
    private static final String SEED = "key=\"seed\" type=\"xlong\" value=\"%d\"";

    private Path workflow;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        workflow = folder.resolve(NAME);
        Folders.copy(Project.path("test-workflows/" + NAME), workflow);
    }

    @Test
    void opensWithItsResultsAndViews(Knime knime) throws IOException {
        Findings loaded = Findings.ofProbe(knime, "StoredResultsProbe", workflow.getParent())
                .at(NAME);

        assertThat(loaded.text("loadMessage")).isEmpty();
        for (String node : EXECUTED_NODES) {
            assertThat(loaded.text("nodes", node, "state")).as(node).isEqualTo("EXECUTED");
            assertThat(loaded.text("nodes", node, "page"))
                    .as(node)
                    .startsWithIgnoringCase("<!DOCTYPE html>")
                    .contains("pressure");
        }
    }

    /** The workflow's own checks hold it to the numbers and the columns that it stored. */
    @Test
    void keepsDefaultsOneAndItsResultsWhenItIsRunAndSavedAgain(Knime knime, @TempDir Path folder) throws IOException {
        Path again = folder.resolve("again");
        knime.runBatch(workflow, "-reset", "-failonloaderror", "-destDir=" + again)
                .requireSuccess();
        knime.runBatch(again, "-reset", "-nosave", "-failonloaderror").requireSuccess();

        Findings nodes = Findings.ofProbe(knime, "StoredResultsProbe", folder).at("again", "nodes");
        for (String node : List.of(SELECTION, "Coverage Check (#19)")) {
            assertThat(new Dialog(nodes.at(node, "dialog")).data("{}").text("defaults"))
                    .as(node)
                    .isEqualTo("ONE");
        }
    }

    /** With another seed in the selection's settings, only the stored model still gives the expected numbers. */
    @Test
    void inferenceRunsFromTheStoredModel(Knime knime) throws IOException {
        Path settings = workflow.resolve(SELECTION).resolve("settings.xml");
        Files.writeString(settings, Files.readString(settings).replace(SEED.formatted(1), SEED.formatted(2)));

        knime.runBatch(workflow, "-nosave", "-failonloaderror").requireSuccess();

        Run selectedAgain = knime.runBatch(workflow, "-reset", "-nosave", "-failonloaderror");
        assertThat(selectedAgain.exitCode()).isNotZero();
        assertThat(selectedAgain.output()).containsPattern("Wrong (value|number of rows)");
    }
}
