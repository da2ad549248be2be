package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** What a user sees on importing an example. Two spoilt copies show that a fault would be seen. */
@KnimeTest
class ExamplesOpenIT {
    /** KNIME makes a path variable only when the node that converts it executes. The example's annotation says so. */
    private static final String PATH_COMES_LATER = "File Reader .* warns: .*Unknown variable \"input_path\"";

    private static Findings opened;

    static Stream<String> examples() throws IOException {
        return Folders.files(Project.path("examples/knime"), ".knwf").stream()
                .map(file -> file.getFileName().toString().replace(".knwf", ""));
    }

    @BeforeAll
    static void open(Knime knime, @TempDir Path folder) throws IOException {
        for (String example : examples().toList()) {
            unpack(example, folder.resolve(example));
        }
        spoil(unpack("train-predict-score", folder.resolve("old-scorer")), "AccuracyScorer2Node", "AccuracyScorerNode");
        spoil(unpack("batch-run", folder.resolve("old-key")), "FileReaderNode", "CSVTableReaderNode");
        opened = Findings.ofProbe(knime, "StoredResultsProbe", folder);
    }

    private static Path unpack(String example, Path folder) throws IOException {
        Path archive = Project.path("examples/knime/" + example + ".knwf");
        for (Map.Entry<String, byte[]> entry : Archives.read(archive).entrySet()) {
            Path file = folder.resolve(entry.getKey().substring(example.length() + 1));
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return folder;
    }

    private static void spoil(Path workflow, String factory, String other) throws IOException {
        for (Path node : Folders.files(workflow, "settings.xml")) {
            Files.writeString(node, Files.readString(node).replace(factory, other));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void opensClean(String example) {
        assertThat(opened.text(example, "loadMessage")).isEmpty();
        assertThat(opened.keys(example, "nodes")).hasSizeGreaterThan(2);
        assertThat(faults(example))
                .filteredOn(fault -> !fault.matches(PATH_COMES_LATER))
                .isEmpty();
    }

    @Test
    void aDeprecatedNodeIsSeen() {
        assertThat(faults("old-scorer")).anyMatch(fault -> fault.matches("Scorer.* is deprecated"));
    }

    @Test
    void aLockedDialogIsSeen(Installation knime) throws IOException {
        assumeTrue(knime.isAtLeast(5, 11), "the CSV Reader's keys have not moved in this KNIME");
        assertThat(faults("old-key")).anyMatch(fault -> fault.matches("CSV Reader.* is locked.*"));
    }

    private static List<String> faults(String workflow) {
        List<String> faults = new ArrayList<>();
        for (String name : opened.keys(workflow, "nodes")) {
            Findings node = opened.at(workflow, "nodes", name);
            if (node.text("deprecated").equals("true")) {
                faults.add(name + " is deprecated");
            }
            if (!node.text("message").isEmpty()) {
                faults.add(name + " warns: " + node.text("message"));
            }
            if (node.has("dialog")) {
                lockingKeys(node.at("dialog")).forEach(key -> faults.add(name + " is locked by a variable on " + key));
            }
        }
        return faults;
    }

    /** A variable on a key that the node has given up disables every setting that took that key's place. */
    private static List<String> lockingKeys(Findings dialog) {
        List<String> givenUp = dialog.has("persist") ? givenUpKeys(dialog.at("persist")) : List.of();
        return dialog.keys("flowVariableSettings").stream()
                .filter(key -> givenUp.stream().anyMatch(old -> (key + ".").contains("." + old + ".")))
                .toList();
    }

    private static List<String> givenUpKeys(Findings schema) {
        List<String> keys = new ArrayList<>();
        for (String kind : List.of("deprecatedConfigKeys", "propertiesDeprecatedConfigKeys")) {
            if (schema.has(kind)) {
                schema.list(kind).stream()
                        .flatMap(migration -> migration.list("deprecated").stream())
                        .forEach(path -> keys.add(String.join(".", path.texts())));
            }
        }
        if (schema.has("properties")) {
            schema.keys("properties").forEach(key -> keys.addAll(givenUpKeys(schema.at("properties", key))));
        }
        return keys;
    }
}
