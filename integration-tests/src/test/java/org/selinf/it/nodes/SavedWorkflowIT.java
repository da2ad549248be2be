package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.report.ResultTables;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;

/** The views and the selection model of an executed workflow, before and after it is saved. */
@KnimeTest
class SavedWorkflowIT {
    @TempDir
    static Path folder;

    private static Findings findings;

    @BeforeAll
    static void run(Knime knime) throws IOException {
        findings = Findings.ofProbe(knime, "SavedWorkflowProbe", folder);
    }

    @ParameterizedTest
    @CsvSource({"0, salt_grams", "1, <svg", "2, <svg", "3, <svg"})
    void eachViewIsAPageThatNeedsNothingElse(int node, String content) {
        assertThat(findings.text("executed", node, "page"))
                .startsWithIgnoringCase("<!DOCTYPE html>")
                .contains("systolic_bp", content)
                .doesNotContainPattern("\\s(src|href)=");
        assertThat(findings.text("loader")).contains("initialData").doesNotContainPattern("\\s(src|href)=");
    }

    @Test
    void aCopiedNodeAndItsOriginalEachShowTheirOwnResults() {
        assertThat(findings.text("copy", "original")).isEqualTo(findings.text("executed", 0, "page"));
        assertThat(findings.text("copy", "copy")).containsPattern("<title>[^<]*bmi");
    }

    @Test
    void theModelPortIsReadable() {
        assertThat(findings.text("executed", 0, "ports", 0, "summary"))
                .matches("Target: systolic_bp, Selected: \\d+ of 41, Rows: 250");
        assertThat(findings.text("portView")).contains("salt_grams", "Seed");
    }

    @Test
    void theSavedPortHoldsTheCommandLinesModelFile() throws Exception {
        CommandLine.assertSameCells(
                findings.at("executed", 1),
                ResultTables.pivotColumns(),
                CommandLine.results("infer", folder.resolve("model.selinf"), ""));
    }

    /** The older workflow lacks every setting that was at its default. */
    @ParameterizedTest
    @ValueSource(strings = {"reloaded", "older"})
    void aLoadedWorkflowShowsAndGivesTheSameResults(String name) {
        assertThat(findings.text(name, "loadMessage")).isEmpty();
        assertThat(findings.at(name, "loaded")).isEqualTo(findings.at("executed"));
        assertThat(findings.at(name, "inferredAgain")).isEqualTo(findings.at("executed"));
        assertThat(findings.at(name, "runAgain")).isEqualTo(findings.at("executed"));
    }

    @ParameterizedTest
    @CsvSource({"damaged, model is damaged", "newer, from a newer release"})
    void anUnreadableModelIsNamedAndCanBeMadeAgain(String name, String cause) {
        assertThat(findings.text(name, "loadMessage")).contains(cause);
        assertThat(findings.text(name, "loaded", 0, "state")).isEqualTo("CONFIGURED");
        assertThat(findings.at(name, "inferredAgain")).isEqualTo(findings.at("executed"));
    }
}
