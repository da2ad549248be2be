package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Run;

/** The example that takes its files and its target from workflow variables, run as docs/batch.md says. */
@KnimeTest
class BatchExampleIT {
    private static final int EXECUTION_FAILED = 4;
    private static final String EARLIER_RESULT = "an earlier result";

    private Path output;

    @BeforeEach
    void writeAnEarlierResult(@TempDir Path folder) throws IOException {
        output = Files.writeString(folder.resolve("my intervals.csv"), EARLIER_RESULT);
    }

    @ParameterizedTest
    @CsvSource({"blood-pressure.csv, systolic_bp", "churn.csv, churned"})
    void writesTheCommandLinesIntervalsForAnyTable(String file, String target, Knime knime) throws Exception {
        Path input = Project.path("examples/" + file);
        List<Findings> expected = CommandLine.results("run", input, "--defaults 2 --response " + target);

        run(knime, input, target).requireSuccess();

        List<String> lines = Files.readAllLines(output);
        assertThat(expected).isNotEmpty().hasSize(lines.size() - 1);
        assertThat(cells(lines.get(0))).startsWith("Variable", "Coeff.", "CI Lower", "CI Upper", "P-Value");
        List<String> numbers = List.of("mle", "lower", "upper", "p_value");
        for (int row = 0; row < expected.size(); row++) {
            String[] cells = cells(lines.get(row + 1));
            assertThat(cells[0]).isEqualTo(expected.get(row).text("variable"));
            for (int column = 0; column < numbers.size(); column++) {
                double number = Double.parseDouble(expected.get(row).text(numbers.get(column)));
                assertThat(Double.parseDouble(cells[column + 1])).isCloseTo(number, withinPercentage(1e-10));
            }
        }
    }

    @Test
    void aMisspeltTargetFailsTheRunAndKeepsTheEarlierResult(Knime knime) throws IOException {
        Run run = run(knime, Project.path("examples/churn.csv"), "churnd");

        assertThat(run.exitCode()).as(run.toString()).isEqualTo(EXECUTION_FAILED);
        assertThat(run.output()).containsPattern("'churnd'.*'churned'");
        assertThat(output).hasContent(EARLIER_RESULT);
    }

    private Run run(Knime knime, Path input, String target) throws IOException {
        return knime.runBatch(
                Project.path("examples/knime/batch-run.knwf"),
                "-reset",
                "-nosave",
                "-failonloaderror",
                "-workflow.variable=input," + input + ",String",
                "-workflow.variable=target," + target + ",String",
                "-workflow.variable=output," + output + ",String");
    }

    /** No cell of these results holds a comma or a quotation mark. */
    private static String[] cells(String line) {
        return line.replace("\"", "").split(",");
    }
}
