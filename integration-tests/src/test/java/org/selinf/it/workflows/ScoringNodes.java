package org.selinf.it.workflows;

import java.util.List;

/** KNIME's nodes that split a table for training and testing, and score predictions. */
final class ScoringNodes {
    private ScoringNodes() {}

    /** A Table Partitioner. Outputs: the first {@code count} rows, and the rest. */
    static Node firstRows(long count) {
        return new Node(
                NodeType.PARTITIONER,
                Config.of("partitioningMode", "ABSOLUTE")
                        .with("percentage", 70.0)
                        .with("rowCount", count)
                        .with("mode", "FIRST_ROWS")
                        .with("class_column", "")
                        .with("seed_is_present", true)
                        .with("seed", 1L)
                        .with("actionEmpty", "FAIL"));
    }

    /** A Table Partitioner. Outputs: a random share of the rows, the same on every run, and the rest. */
    static Node randomRows(double percent) {
        return firstRows(100)
                .set("partitioningMode", "RELATIVE")
                .set("percentage", percent)
                .set("mode", "RANDOM");
    }

    /** An X-Partitioner whose folds are runs of consecutive rows. Outputs: the training rows, and the test rows. */
    static Node crossValidationStart(int folds) {
        return new Node(
                NodeType.X_PARTITIONER,
                Config.of("validations", (short) folds)
                        .with("randomSampling", false)
                        .with("leaveOneOut", false)
                        .with("stratifiedSampling", false)
                        .with("classColumn", null)
                        .with("useRandomSeed", true)
                        .with("randomSeed", 1L));
    }

    /** An X-Aggregator. Outputs: the rows of all folds, and a row of errors for each fold. */
    static Node crossValidationEnd(String target, String prediction) {
        return new Node(
                NodeType.X_AGGREGATOR,
                Config.of("predictionColumn", prediction)
                        .with("targetColumn", target)
                        .with("addFoldId", false));
    }

    /** Outputs: the confusion matrix, with classes in order of appearance, and the accuracy statistics. */
    static Node scorer(String target, String prediction) {
        return new Node(
                NodeType.SCORER,
                Config.of("first", target)
                        .with("second", prediction)
                        .with("flowVarPrefix", null)
                        .with("ignore.missing.values", false));
    }

    /**
     * Gives one column, named as the prediction. Its rows are R², the mean absolute error, the mean squared error, its
     * root, the mean signed difference, the mean absolute relative error and the adjusted R².
     */
    static Node numericScorer(String target, String prediction) {
        return new Node(
                NodeType.NUMERIC_SCORER,
                Config.of("reference", column(target))
                        .with("predicted", column(prediction))
                        .with("override default output name", false)
                        .with("output column", "")
                        .with("generate flow variables", false)
                        .with("name prefix for flowvars", "")
                        .with("number_of_predictors", 0));
    }

    /** Gives the area under the curve, in the column {@code Area Under Curve}. */
    static Node rocCurve(String target, String event, String probability) {
        String type = "org.knime.core.data.def.StringCell";
        return new Node(
                NodeType.ROC_CURVE,
                Config.of("classColumn", target)
                        .with("positiveClass", Config.of("datacell", type).with(type, Config.of("StringCell", event)))
                        .with("curves", List.of(probability))
                        .with("maxPoints", -1));
    }

    private static Config column(String name) {
        return Config.of("columnName", name).with("useRowID", false);
    }
}
