package org.selinf.it.workflows;

import java.util.List;

/**
 * This extension's nodes, with exactly the keys and default values that version 1.0.0 stored. A later key is added to a
 * single node by {@link Node#with}, never here: the workflows of {@link ReleasedWorkflows} must go on lacking it.
 */
final class SelinfNodes {
    private SelinfNodes() {}

    /** Outputs: the model, the selected variables, the selected columns, the run summary. */
    static Node selection(String target) {
        return new Node(NodeType.SELECTION, selectionSettings(target));
    }

    static Node coverageCheck(String target) {
        return new Node(
                NodeType.COVERAGE_CHECK,
                selectionSettings(target)
                        .with("truth", "NULL")
                        .with("replications", 500)
                        .with("confidencePercent", 95.0)
                        .with("approximation", "REFINED"));
    }

    /** Inputs: the model and, optionally, the data. */
    static Node pivot() {
        return new Node(
                NodeType.PIVOT,
                inferenceSettings()
                        .with("confidencePercent", 95.0)
                        .with("alternative", "TWO_SIDED")
                        .with("nullValue", 0.0));
    }

    /** Inputs: the model and, optionally, the data. */
    static Node mle() {
        return new Node(NodeType.MLE, inferenceSettings());
    }

    /** A selection or a coverage check as it is when newly added. */
    static Node withDefaultsTwo(Node node) {
        return node.with("defaults", "TWO");
    }

    /** Inputs: the model and the rows. Outputs: the predictions and the equation. */
    static Node predictor() {
        return new Node(NodeType.PREDICTOR, Config.of("confidencePercent", 95.0));
    }

    /** A Selection Model Reader of a file in the workflow's data area. */
    static Node selinfReader(String file) {
        return new Node(NodeType.SELINF_READER, Config.of("file", "knime://knime.workflow/data/" + file));
    }

    /** Leaves columns out of the predictors of a selection or a coverage check. */
    static Node excluding(Node node, String... columns) {
        return node.set("predictors", Filters.allBut(List.of(columns)));
    }

    /** Lets an inference node report the given variables in place of the selected ones. */
    static Node choosing(Node node, String... variables) {
        return node.set("report", "CHOSEN").set("variables", List.of(variables));
    }

    private static Config inferenceSettings() {
        return Config.of("report", "SELECTED").with("variables", List.of()).with("approximation", "REFINED");
    }

    private static Config selectionSettings(String target) {
        return Config.of("target", target)
                .with("event", "<automatic>")
                .with("predictors", Filters.allBut(List.of()))
                .with("always", List.of())
                .with("missingValues", "FAIL")
                .with("family", "AUTOMATIC")
                .with("selector", "LASSO")
                .with("steps", 5)
                .with("threshold", 3.0)
                .with("selectionPercent", 66.7)
                .with("lambdaMode", "AUTOMATIC")
                .with("lambdaFactor", 1.0)
                .with("lambda", 1.0)
                .with("ridgeMode", "AUTOMATIC")
                .with("ridge", 0.01)
                .with("sigmaMode", "AUTOMATIC")
                .with("sigma", 1.0)
                .with("covariance", "MODEL")
                .with("randomizer", "GAUSSIAN")
                .with("randomizerScaleMode", "AUTOMATIC")
                .with("randomizerScale", 1.0)
                .with("seed", 1L);
    }
}
