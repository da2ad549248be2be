package org.selinf.it.workflows;

import java.util.HashMap;
import java.util.Map;

/** Places the nodes that have no place: each one column to the right of its inputs, in the first free row. */
final class Layout {
    private static final int LEFT = 80;
    private static final int TOP = 220;
    private static final int COLUMN_WIDTH = 180;
    private static final int ROW_HEIGHT = 130;

    private Layout() {}

    static Map<Node, Node.Position> of(Workflow workflow) {
        Map<Node, Integer> columns = new HashMap<>();
        Map<Integer, Integer> rowsTaken = new HashMap<>();
        Map<Node, Node.Position> positions = new HashMap<>();
        for (Node node : workflow.nodes()) {
            int column = workflow.connections().stream()
                    .filter(connection -> connection.to() == node)
                    .mapToInt(connection -> columns.get(connection.from().node()) + 1)
                    .max()
                    .orElse(0);
            int row = rowsTaken.merge(column, 1, Integer::sum) - 1;
            columns.put(node, column);
            positions.put(
                    node,
                    node.position().orElse(new Node.Position(LEFT + column * COLUMN_WIDTH, TOP + row * ROW_HEIGHT)));
        }
        return positions;
    }
}
