package org.selinf.it.workflows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selinf.engine.report.CellType;
import org.selinf.it.harness.Backend;

/** The nodes of KNIME's testing framework. */
final class TestingNodes {
    private static final String CHECKERS = "org.knime.testing.internal.diffcheckers.";

    private TestingNodes() {}

    /** Inputs: the actual table, and the expected one. Row IDs and domains are not compared. */
    static Node differenceChecker(Table expected) {
        Config settings = Config.of("ignoreRowIds", true);
        for (Table.Column column : expected.columns()) {
            Config options = Config.of("ignoreColumnProperties", false)
                    .with("ignoreColumnElementNames", true)
                    .with("ignoreDomain", true)
                    .with("ignoreDomainPossibleValuesOrdering", false);
            double tolerance = column.type() == CellType.NUMBER ? expected.tolerance(column.name()) : 0;
            if (tolerance > 0) {
                options.with("epsilon", tolerance);
            }
            String checker = CHECKERS + (tolerance > 0 ? "EpsilonNumberChecker" : "EqualityChecker") + "$Factory";
            settings.with(
                    "columnConfig_" + column.name(),
                    Config.of("checkerFactory", checker).with("internals", options));
        }
        return new Node(NodeType.DIFFERENCE_CHECKER, settings);
    }

    /** The nodes that must not execute, and the words that each warning and error must have, all by node number. */
    static Node configuration(
            List<Integer> failing, Map<Integer, List<String>> warnings, Map<Integer, List<String>> errors) {
        return new Node(
                NodeType.TESTFLOW_CONFIGURATION,
                Config.of("owner", "nobody@example.invalid")
                        .with("requiredLogErrors", List.of())
                        .with("requiredLogWarnings", List.of())
                        .with("requiredLogInfos", List.of())
                        .with("optionalLogMessages", List.of())
                        .with(
                                "failingNodes",
                                failing.stream().map(String::valueOf).toList())
                        .with("requiredNodeWarnings", messages(warnings))
                        .with("requiredNodeErrors", messages(errors))
                        .with("timeout", 300)
                        .with("maxHilitedRows", 2500)
                        .with("usedJanitors", List.of())
                        .with("streamingTest", false)
                        .with("testNodesInComponents", false)
                        .with("requiredLoadVersion", "<future>")
                        .with(
                                "supportedTableBackends",
                                Stream.of(Backend.values())
                                        .map(Backend::className)
                                        .toList()));
    }

    private static Config messages(Map<Integer, List<String>> words) {
        String anything = "_!_.*_!_";
        Config messages = Config.of("count", words.size());
        int index = 0;
        for (Map.Entry<Integer, List<String>> message : words.entrySet()) {
            messages.with("nodeID_" + index, message.getKey().toString());
            messages.with("message_" + index++, anything + String.join(anything, message.getValue()) + anything);
        }
        return messages;
    }
}
