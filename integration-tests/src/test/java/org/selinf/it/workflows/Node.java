package org.selinf.it.workflows;

import java.util.Optional;

/** A node and its settings. As an {@link Output} it is its first port. */
final class Node implements Output {
    record Position(int x, int y) {}

    private final NodeType type;
    private final Config settings;
    private final Config variables = new Config();
    private String label = "";
    private Position position;
    private boolean plotPort;
    private String state = "IDLE";

    Node(NodeType type, Config settings) {
        this.type = type;
        this.settings = settings;
    }

    /** Changes a setting that the node's builder gave it. */
    Node set(String key, Object value) {
        settings.set(key, value);
        return this;
    }

    /** Adds a setting that the node's builder leaves out. */
    Node with(String key, Object value) {
        settings.with(key, value);
        return this;
    }

    /** Lets a flow variable control the setting at a path of keys. */
    Node controlledBy(String variable, String... path) {
        Config setting = variables;
        for (String key : path) {
            setting = setting.child(key);
        }
        setting.with("used_variable", variable).with("exposed_variable", null);
        return this;
    }

    /** Sets the text below the node. */
    Node labelled(String text) {
        label = text;
        return this;
    }

    /** Places the node; without this, the workflow does. */
    Node at(int x, int y) {
        position = new Position(x, y);
        return this;
    }

    /** Adds the optional image output, which comes after the others. */
    Node withPlotPort() {
        plotPort = true;
        return this;
    }

    /** Says that KNIME can configure the node before anything has run. Otherwise it warns of that on loading. */
    Node configured() {
        state = "CONFIGURED";
        return this;
    }

    Output out(int port) {
        return new Port(this, port);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public int port() {
        return 1;
    }

    NodeType type() {
        return type;
    }

    Config settings() {
        return settings;
    }

    Config variables() {
        return variables;
    }

    boolean hasPlotPort() {
        return plotPort;
    }

    String state() {
        return state;
    }

    String label() {
        return label;
    }

    Optional<Position> position() {
        return Optional.ofNullable(position);
    }
}
