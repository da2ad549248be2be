package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Run;

/**
 * A workflow that a release saved with its results must open in every later version. KNIME executes a node again when
 * it cannot read what the node stored, so passing the workflow's own checks is not enough.
 */
@KnimeTest
class ReleasedWorkflowIT {
    private static final String FIRST = "saved-by-1.0.0";
    private static final String SECOND = "saved-by-1.1.0";
    private static final String FIRST_SAVED_AGAIN = "again";
    private static final String SELECTION = "Randomized Selection (#2)";
    private static final String SEED = "key=\"seed\" type=\"xlong\" value=\"%d\"";

    @TempDir
    private static Path workflows;

    private static Findings opened;

    @BeforeAll
    static void open(Knime knime) throws IOException {
        copy(SECOND, workflows);
        Path again = workflows.resolve(FIRST_SAVED_AGAIN);
        knime.runBatch(copy(FIRST, workflows), "-reset", "-failonloaderror", "-destDir=" + again)
                .requireSuccess();
        opened = Findings.ofProbe(knime, "StoredResultsProbe", workflows);
    }

    private static Path copy(String name, Path parent) throws IOException {
        Path workflow = parent.resolve(name);
        Folders.copy(Project.path("test-workflows/" + name), workflow);
        return workflow;
    }

    @Test
    void theFirstOpensWithItsResultsAndViews() {
        assertOpensWhole(
                FIRST, "pressure", SELECTION, "Approximate Pivot (#3)", "Selective MLE (#7)", "Coverage Check (#19)");
    }

    @Test
    void theSecondOpensWithItsResultsViewsPlotsAndSettings() {
        String reader = "Selection Model Reader (#3)";
        String predictor = "Selective Predictor (#16)";
        assertOpensWhole(
                SECOND,
                "churned",
                SELECTION,
                reader,
                "Approximate Pivot (#4)",
                "Selective MLE (#8)",
                predictor,
                "Coverage Check (#27)");

        Findings nodes = opened.at(SECOND, "nodes");
        for (String node : List.of(SELECTION, reader, predictor)) {
            List<Findings> ports = nodes.list(node, "ports");
            assertThat(ports.get(ports.size() - 1).text("imageWidth"))
                    .as(node)
                    .asInt()
                    .isGreaterThan(100);
        }
        Findings settings = new Dialog(nodes.at(SELECTION, "dialog")).data("{}");
        assertThat(settings.text("defaults")).isEqualTo("TWO");
        assertThat(settings.text("missingValues")).isEqualTo("IMPUTE");
        assertThat(settings.text("references", 0, "level")).isEqualTo("west");
        assertThat(settings.text("penaltyWeights", 0, "weight")).isEqualTo("0.1");
    }

    private static void assertOpensWhole(String workflow, String target, String... executedNodes) {
        Findings loaded = opened.at(workflow);
        assertThat(loaded.text("loadMessage")).isEmpty();
        for (String node : executedNodes) {
            assertThat(loaded.text("nodes", node, "state")).as(node).isEqualTo("EXECUTED");
            assertThat(loaded.text("nodes", node, "page"))
                    .as(node)
                    .startsWithIgnoringCase("<!DOCTYPE html>")
                    .contains(target);
        }
    }

    @Test
    void theFirstKeepsDefaultsOneWhenItIsSavedAgain() {
        for (String node : List.of(SELECTION, "Coverage Check (#19)")) {
            Dialog dialog = new Dialog(opened.at(FIRST_SAVED_AGAIN, "nodes", node, "dialog"));
            assertThat(dialog.data("{}").text("defaults")).as(node).isEqualTo("ONE");
        }
    }

    /** The workflow's own checks hold it to the numbers and the columns that it stored. */
    @ParameterizedTest
    @ValueSource(strings = {FIRST_SAVED_AGAIN, SECOND})
    void givesItsResultsWhenItIsRunAgain(String workflow, Knime knime) throws IOException {
        knime.runBatch(workflows.resolve(workflow), "-reset", "-nosave", "-failonloaderror")
                .requireSuccess();
    }

    /** With another seed in the selection's settings, only the stored model still gives the expected numbers. */
    @ParameterizedTest
    @ValueSource(strings = {FIRST, SECOND})
    void inferenceRunsFromTheStoredModel(String name, Knime knime, @TempDir Path folder) throws IOException {
        knime.runBatch(withAnotherSeed(copy(name, folder)), "-nosave", "-failonloaderror")
                .requireSuccess();
    }

    @Test
    void selectingAgainWithAnotherSeedFailsTheChecks(Knime knime, @TempDir Path folder) throws IOException {
        Run selectedAgain =
                knime.runBatch(withAnotherSeed(copy(FIRST, folder)), "-reset", "-nosave", "-failonloaderror");

        assertThat(selectedAgain.exitCode()).isNotZero();
        assertThat(selectedAgain.output()).containsPattern("Wrong (value|number of rows)");
    }

    private static Path withAnotherSeed(Path workflow) throws IOException {
        Path file = workflow.resolve(SELECTION).resolve("settings.xml");
        String settings = Files.readString(file);
        assertThat(settings).contains(SEED.formatted(1));
        Files.writeString(file, settings.replace(SEED.formatted(1), SEED.formatted(2)));
        return workflow;
    }
}
