package org.selinf.it.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.selinf.engine.report.CellType;
import org.selinf.it.harness.Project;

/**
 * The workflows take their expected values from today's command line, so they would follow a drift of the engine. This
 * holds those values to the ones that version 1.0.0 gave. Needs no KNIME.
 */
class ReleasedResultsIT {
    private static final String RECORD = "test-workflows/results-of-1.0.0.txt";

    @TestFactory
    Stream<DynamicTest> everyRecordedTableIsStillExpected() throws IOException {
        Map<String, Table> recorded = ResultsRecord.parse(Files.readString(Project.path(RECORD)));
        Map<String, Table> current = new HashMap<>();
        for (TestWorkflow workflow : TestWorkflow.values()) {
            current.putAll(ResultsRecord.tablesOf(workflow));
        }

        assertThat(current.keySet()).containsAll(recorded.keySet());
        return recorded.keySet().stream()
                .map(title -> DynamicTest.dynamicTest(
                        title, () -> assertAgrees(title, current.get(title), recorded.get(title))));
    }

    /** The current table may have gained columns. */
    private static void assertAgrees(String title, Table current, Table recorded) {
        assertThat(current.names()).as(title).containsSubsequence(recorded.names());
        assertThat(current.rows()).as(title).hasSameSizeAs(recorded.rows());
        for (Table.Column column : current.only(recorded.names()).columns()) {
            List<String> actual = current.cells(column.name());
            List<String> expected = recorded.cells(column.name());
            for (int row = 0; row < expected.size(); row++) {
                String where = title + ", " + column.name() + ", row " + row;
                if (column.type() == CellType.NUMBER
                        && !actual.get(row).isEmpty()
                        && !expected.get(row).isEmpty()) {
                    assertThat(Double.parseDouble(actual.get(row)))
                            .as(where)
                            .isCloseTo(
                                    Double.parseDouble(expected.get(row)), within(recorded.tolerance(column.name())));
                } else {
                    assertThat(actual.get(row)).as(where).isEqualTo(expected.get(row));
                }
            }
        }
    }
}
