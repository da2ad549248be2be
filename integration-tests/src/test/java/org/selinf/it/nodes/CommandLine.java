package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.selinf.engine.report.CellType;
import org.selinf.engine.report.ResultColumn;
import org.selinf.it.harness.PackagedCommandLine;

/** The command line's numbers, which the nodes must give too. */
final class CommandLine {
    private CommandLine() {}

    /** The rows of a command's result. */
    static List<Findings> results(String command, Path file, String flags) throws IOException {
        return results(command, List.of(file), flags);
    }

    static List<Findings> results(String command, List<Path> files, String flags) throws IOException {
        Map<String, byte[]> inputs = new LinkedHashMap<>();
        for (Path file : files) {
            inputs.put(inputs.size() + "-" + file.getFileName().toString().replace(' ', '_'), Files.readAllBytes(file));
        }
        String line = String.join(" ", command, String.join(" ", inputs.keySet()), flags, "--format json");
        byte[] output = PackagedCommandLine.run(line, inputs, PackagedCommandLine.OUTPUT);
        return Findings.parse(new String(output, StandardCharsets.UTF_8)).list("results");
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
