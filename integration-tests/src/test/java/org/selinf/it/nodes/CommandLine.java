package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.ResultColumn;
import org.selinf.it.harness.Project;

/** The command line's numbers, which the nodes must give too. */
final class CommandLine {
    private CommandLine() {}

    /** The rows of a command's result. */
    static List<Findings> results(String command, Path file, String flags) throws IOException, InterruptedException {
        return results(command, List.of(file), flags);
    }

    static List<Findings> results(String command, List<Path> files, String flags)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(List.of(
                java, "-XX:TieredStopAtLevel=1", "-jar", Project.cliJar().toString(), command));
        files.forEach(file -> words.add(file.toString()));
        words.addAll(List.of((flags + " --format json").strip().split(" +")));
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("the exit code of " + words).isZero();
        return Findings.parse(output).list("results");
    }

    /** Every cell of the node's first output equals the command line's, to the last digit. */
    static void assertSameCells(Findings node, List<ResultColumn> columns, List<Findings> expected) {
        assertThat(node.text("state")).as(node.text("message")).isEqualTo("EXECUTED");
        assertThat(expected).isNotEmpty();
        for (ResultColumn column : columns) {
            List<String> cells = expected.stream()
                    .map(row -> cell(row.at(column.key()), column.type()))
                    .toList();
            assertThat(node.column(0, column.label())).as(column.label()).isEqualTo(cells);
        }
    }

    private static String cell(Findings value, CellType type) {
        if (value.json().isJsonNull()) {
            return "";
        }
        return type == CellType.NUMBER ? Double.toString(value.json().getAsDouble()) : value.text();
    }
}
