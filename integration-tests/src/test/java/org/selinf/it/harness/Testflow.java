package org.selinf.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The testflow runner's verdict on one workflow. Its exit code does not tell; only its XML reports do. */
public record Testflow(String name, List<String> problems) {
    /** A skipped step has shown nothing. Only streaming, which a workflow has to ask for, may be skipped. */
    private static final String PROBLEMS =
            "testcase/failure | testcase/error | testcase[@name != 'execute workflow in streaming mode']/skipped";

    public boolean passed() {
        return problems.isEmpty();
    }

    /** Reads every report below {@code folder}. */
    static List<Testflow> readAll(Path folder) throws IOException {
        List<Testflow> testflows = new ArrayList<>();
        for (Path report : Folders.files(folder, ".xml")) {
            for (Xml suite : Xml.parse(Files.readAllBytes(report)).all("/testsuite")) {
                List<String> problems = new ArrayList<>();
                for (Xml problem : suite.all(PROBLEMS)) {
                    String verdict = problem.node().getNodeName() + " " + problem.text("@message");
                    problems.add(problem.text("../@name") + ": " + verdict.strip());
                }
                if (suite.all("testcase").isEmpty()) {
                    problems.add("no step ran");
                }
                testflows.add(new Testflow(suite.text("@name"), List.copyOf(problems)));
            }
        }
        return testflows;
    }
}
