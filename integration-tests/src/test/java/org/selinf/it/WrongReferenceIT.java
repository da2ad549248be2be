package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.workflows.TestWorkflow;

/** KNIME's testflow runner exits with 0 whatever happens, so this shows that the harness sees a failure. */
@KnimeTest
class WrongReferenceIT {
    private static final String EXPECTED_ESTIMATES = "value=\"expected estimates\"";
    private static final Pattern DECIMAL_CELL = Pattern.compile("type=\"xstring\" value=\"(-?\\d+\\.\\d+)\"");

    @Test
    void aReferenceThatIsOffInItsFourthDigitIsReported(Knime knime, @TempDir Path root) throws IOException {
        scaleFirstNumber(expectedEstimates(TestWorkflow.LASSO.writeTo(root)), 1.0002);

        assertThat(knime.runTestflows(root)).singleElement().satisfies(flow -> {
            assertThat(flow.passed()).isFalse();
            assertThat(flow.problems())
                    .anySatisfy(
                            problem -> assertThat(problem).contains("Wrong value in row 'Row0' and column 'Coeff.'"));
        });
    }

    private static Path expectedEstimates(Path workflow) throws IOException {
        for (Path node : Folders.files(workflow, "settings.xml")) {
            if (Files.readString(node).contains(EXPECTED_ESTIMATES)) {
                return node;
            }
        }
        throw new AssertionError("No node of " + workflow + " has " + EXPECTED_ESTIMATES);
    }

    private static void scaleFirstNumber(Path table, double factor) throws IOException {
        StringBuilder settings = new StringBuilder(Files.readString(table));
        Matcher cell = DECIMAL_CELL.matcher(settings);
        assertThat(cell.find()).as("a number in " + table).isTrue();
        String wrong = Double.toString(Double.parseDouble(cell.group(1)) * factor);
        Files.writeString(table, settings.replace(cell.start(1), cell.end(1), wrong));
    }
}
