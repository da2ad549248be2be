package org.selinf.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestflowTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <testcase name="execute"/> |
        <testcase name="execute"><failure message="differs"/></testcase> | execute: failure differs
        <testcase name="load"><error message="no such node"/></testcase> | load: error no such node
        <testcase name="execute"><skipped/></testcase> | execute: skipped
        <testcase name="execute workflow in streaming mode"><skipped/></testcase> |
        <system-out/> | no step ran
        """)
    void readsTheVerdictFromTheReport(String steps, String problem, @TempDir Path reports) throws IOException {
        Path group = Files.createDirectory(reports.resolve("group"));
        Files.writeString(group.resolve("TEST-flow.xml"), "<testsuite name='flow'>" + steps + "</testsuite>");

        assertThat(Testflow.readAll(reports))
                .containsExactly(new Testflow("flow", problem == null ? List.of() : List.of(problem)));
    }
}
