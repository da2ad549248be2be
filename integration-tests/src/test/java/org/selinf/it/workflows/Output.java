package org.selinf.it.workflows;

/** Where a connection starts. KNIME counts ports from 1; port 0 carries flow variables. */
interface Output {
    Node node();

    int port();

    record Port(Node node, int port) implements Output {}
}
