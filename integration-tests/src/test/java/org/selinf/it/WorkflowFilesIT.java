package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Xml;
import org.selinf.it.workflows.TestWorkflow;

/** What saving a workflow in KNIME can spoil unnoticed. Needs no KNIME. */
class WorkflowFilesIT {
    private static final String ABSOLUTE_PATH = "(?s)(/|\\\\\\\\|[A-Za-z]:[/\\\\]|file:).*";
    private static final String OUR_SETTINGS =
            "/config[starts-with(entry[@key='factory']/@value, 'org.selinf.')]/config[@key='model']";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test-workflows",
                "examples/knime/first-analysis.knwf",
                "examples/knime/pure-noise.knwf",
                "examples/knime/survival.knwf",
                "examples/knime/train-predict-score.knwf",
                "examples/knime/batch-run.knwf"
            })
    void holdsNoAbsolutePathAndNoUserName(String source) throws IOException {
        List<Xml> files = settingsFiles(Project.path(source));

        assertThat(texts(files, "//entry/@value")).isNotEmpty().noneMatch(value -> value.matches(ABSOLUTE_PATH));
        assertThat(texts(files, "//entry[@key='authored-by' or @key='lastEdited-by']/@value[. != '']"))
                .containsOnly("selinf");
    }

    @Test
    void theOlderWorkflowStillLacksEverySettingButTheTarget(@TempDir Path folder) throws IOException {
        List<Xml> files = settingsFiles(TestWorkflow.OLDER_SETTINGS.writeTo(folder));

        assertThat(texts(files, OUR_SETTINGS + "/*/@key")).containsExactly("target", "target");
    }

    /** The saved workflow is the record of which keys that version stored. */
    @Test
    void theReleasedWorkflowsHoldExactlyTheKeysOfTheFirstVersion(@TempDir Path folder) throws IOException {
        TestWorkflow.LASSO.writeTo(folder);
        TestWorkflow.COVERAGE_CHECK.writeTo(folder);

        assertThat(keysOfEachNode(folder))
                .hasSize(4)
                .isEqualTo(keysOfEachNode(Project.path("test-workflows/saved-by-1.0.0")));
    }

    private static Set<List<String>> keysOfEachNode(Path source) throws IOException {
        return settingsFiles(source).stream()
                .map(file -> file.texts(OUR_SETTINGS + "/*/@key"))
                .filter(keys -> !keys.isEmpty())
                .collect(Collectors.toSet());
    }

    private static List<Xml> settingsFiles(Path source) throws IOException {
        List<Xml> files = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : Archives.read(source).entrySet()) {
            if (file.getKey().endsWith("settings.xml") || file.getKey().endsWith("workflow.knime")) {
                files.add(Xml.parse(file.getValue()));
            }
        }
        return files;
    }

    private static List<String> texts(List<Xml> files, String xpath) {
        return files.stream().flatMap(file -> file.texts(xpath).stream()).toList();
    }
}
