package org.selinf.it.workflows;

import static org.selinf.it.workflows.TableNodes.columnFilter;
import static org.selinf.it.workflows.TableNodes.tableCreator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A workflow that checks its own tables and messages when KNIME's testflow runner executes it. */
final class CheckedWorkflow extends Workflow {
    private static final String EMPTY = "empty data table";

    private final Map<String, Table> expectedTables = new LinkedHashMap<>();
    private final List<Integer> failing = new ArrayList<>();
    private final Map<Integer, List<String>> warnings = new TreeMap<>();
    private final Map<Integer, List<String>> errors = new TreeMap<>();

    CheckedWorkflow(String description) {
        super(description);
        note(40, 20, 1000, 130, "<p>" + Config.escape(description) + "</p>");
    }

    /** Adds a Table Creator. */
    Node table(String label, Table table) {
        return warnsIfEmpty(add(tableCreator(table).labelled(label)), table);
    }

    /** The output must be this table, with no further column. */
    void expect(String label, Output actual, Table expected) {
        if (expectedTables.put(label, expected) != null) {
            throw new IllegalArgumentException("Two checks are labelled '" + label + "'");
        }
        add(TestingNodes.differenceChecker(expected).labelled(label), actual, table("expected " + label, expected));
    }

    /** The output must agree with the table in the given columns. */
    void expect(String label, Output actual, Table expected, List<String> columns) {
        expect(label, warnsIfEmpty(add(columnFilter(columns), actual), expected), expected.only(columns));
    }

    /** The node must end with a warning that has these words, in this order. */
    Node warns(Node node, String... words) {
        warnings.put(id(node), List.of(words));
        return node;
    }

    /** The node must fail as it executes, with an error that has these words. */
    void fails(Node node, String... words) {
        failing.add(id(node));
        errors.put(id(node), List.of(words));
    }

    /** The node must refuse to be configured, with a warning that has these words. */
    void refuses(Node node, String... words) {
        failing.add(id(warns(node, words)));
    }

    private Node warnsIfEmpty(Node node, Table table) {
        return table.rows().isEmpty() ? warns(node, EMPTY) : node;
    }

    /** Adds the Testflow Configuration, which makes any other warning or error a failure. */
    CheckedWorkflow finish() {
        if (expectedTables.isEmpty() && failing.isEmpty()) {
            throw new IllegalStateException("This workflow checks nothing: " + description());
        }
        add(TestingNodes.configuration(failing, warnings, errors).at(1140, 64));
        return this;
    }

    /** The expected tables, by their labels. */
    Map<String, Table> expectedTables() {
        return expectedTables;
    }
}
