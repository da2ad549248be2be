package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** A KNIME that has version 1.0.0, whose update site {@code -Dreleased.site=ZIP} names, is updated to this build. */
@KnimeTest
class UpdateIT {
    private static final String RELEASE = "1.0.0";
    private static final String SAVED = "saved-by-" + RELEASE;

    @Test
    void theUpdateIsOfferedAndKeepsASavedWorkflowWorking(Installation original, @TempDir Path folder)
            throws IOException {
        Knime knime = Knime.withRelease(original, releasedSite());
        assertThat(versions(knime)).containsExactly(RELEASE, RELEASE);
        Path offers = folder.resolve("offers.txt");
        knime.runProbe("UpdatesProbe", Project.siteZip().toUri().toString(), offers.toString())
                .requireSuccess();
        assertThat(Files.readAllLines(offers))
                .containsExactly("org.selinf.feature.group " + RELEASE + " to " + Project.version());

        knime.update();

        assertThat(versions(knime)).containsExactly(Project.version(), Project.version());
        Path workflow = folder.resolve(SAVED);
        Folders.copy(Project.path("test-workflows/" + SAVED), workflow);
        Findings opened = Findings.ofProbe(knime, "StoredResultsProbe", folder).at(SAVED);
        assertThat(opened.text("loadMessage")).isEmpty();
        assertThat(opened.text("nodes", "Approximate Pivot (#3)", "state")).isEqualTo("EXECUTED");
        // Its Table Difference Checkers fail the run unless the results are those that it stored.
        knime.runBatch(workflow, "-reset", "-nosave", "-failonloaderror").requireSuccess();
    }

    private static Path releasedSite() {
        String zip = System.getProperty("released.site", "");
        if (zip.isBlank()) {
            String reason =
                    "SKIPPED UpdateIT: it needs the update site of " + RELEASE + ", and -Dreleased.site is not set";
            System.out.println(reason);
            abort(reason);
        }
        Path site = Project.path(zip);
        assertThat(site).as("-Dreleased.site").isRegularFile();
        return site;
    }

    private static List<String> versions(Knime knime) throws IOException {
        return knime.installation().bundles().stream()
                .filter(bundle -> bundle.name().startsWith("org.selinf."))
                .map(bundle -> bundle.version().toString())
                .toList();
    }
}
