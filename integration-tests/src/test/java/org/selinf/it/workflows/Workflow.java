package org.selinf.it.workflows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A workflow under construction. Its nodes are numbered from 1 in the order in which they are added. */
class Workflow {
    /** The oldest KNIME that the extension supports. A later one reads its files too. */
    static final String KNIME_VERSION = "5.8.0";

    record Connection(Output from, Node to, int port) {}

    record Note(int x, int y, int width, int height, String html) {}

    private final String description;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, byte[]> dataFiles = new LinkedHashMap<>();

    Workflow(String description) {
        this.description = description;
    }

    /** Adds a node, and connects the given outputs to its inputs in order. */
    final Node add(Node node, Output... inputs) {
        nodes.add(node);
        for (int i = 0; i < inputs.length; i++) {
            connections.add(new Connection(inputs[i], node, i + 1));
        }
        return node;
    }

    /** Adds a node that waits for {@code variables} and receives the flow variables there. */
    final Node addAfter(Output variables, Node node, Output... inputs) {
        connections.add(new Connection(variables, node, 0));
        return add(node, inputs);
    }

    /** Declares a workflow variable: a string, an integer or a double. */
    final void variable(String name, Object value) {
        variables.put(name, value);
    }

    /** Puts a file into the workflow's data area. */
    final void dataFile(String name, byte[] content) {
        dataFiles.put(name, content);
    }

    final void note(int x, int y, int width, int height, String html) {
        notes.add(new Note(x, y, width, height, html));
    }

    final int id(Node node) {
        if (!nodes.contains(node)) {
            throw new IllegalArgumentException(node.type().title() + " was not added to the workflow");
        }
        return nodes.indexOf(node) + 1;
    }

    final String description() {
        return description;
    }

    final List<Node> nodes() {
        return nodes;
    }

    final List<Connection> connections() {
        return connections;
    }

    final List<Note> notes() {
        return notes;
    }

    final Map<String, Object> variables() {
        return variables;
    }

    final Map<String, byte[]> dataFiles() {
        return dataFiles;
    }
}
