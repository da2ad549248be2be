package org.selinf.it.workflows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The expected tables of test workflows as one text: each is a line {@code # workflow: label}, followed by CSV. */
final class ResultsRecord {
    private ResultsRecord() {}

    static String format(List<TestWorkflow> workflows) {
        StringBuilder text = new StringBuilder();
        for (TestWorkflow workflow : workflows) {
            tablesOf(workflow).forEach((title, table) -> text.append("# " + title + "\n" + table.toCsv()));
        }
        return text.toString();
    }

    /** The tables by their titles. */
    static Map<String, Table> parse(String text) {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String section : text.substring("# ".length()).split("\n# ")) {
            String[] titleAndCsv = section.split("\n", 2);
            tables.put(titleAndCsv[0], Table.parse(titleAndCsv[1]));
        }
        return tables;
    }

    static Map<String, Table> tablesOf(TestWorkflow workflow) {
        Map<String, Table> tables = new LinkedHashMap<>();
        workflow.workflow()
                .expectedTables()
                .forEach((label, table) -> tables.put(workflow.folderName() + ": " + label, table));
        return tables;
    }
}
