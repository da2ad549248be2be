package org.selinf.it.workflows;

import java.util.List;

/** The nodes that a workflow can hold: how KNIME finds each, and the groups of ports that it stores for it. */
enum NodeType {
    SELECTION(
            "Randomized Selection",
            Bundle.SELINF,
            "RandomizedSelectionNodeFactory",
            "Data",
            "Selection model",
            "Selected variables",
            "Selected columns",
            "Run summary"),
    PIVOT(
            "Approximate Pivot",
            Bundle.SELINF,
            "ApproximatePivotNodeFactory",
            "Selection model",
            "Data",
            "Intervals and p-values",
            "Pivot curves",
            "Plot"),
    MLE(
            "Selective MLE",
            Bundle.SELINF,
            "SelectiveMleNodeFactory",
            "Selection model",
            "Data",
            "Estimates",
            "Likelihood curves",
            "Plot"),
    COVERAGE_CHECK("Coverage Check", Bundle.SELINF, "CoverageCheckNodeFactory", "Data", "Coverage", "Plot"),
    PREDICTOR(
            "Selective Predictor",
            Bundle.SELINF,
            "SelectivePredictorNodeFactory",
            "Selection model",
            "Data",
            "Predictions",
            "Equation"),
    SELINF_READER("Selection Model Reader", Bundle.SELINF, "SelectionModelReaderNodeFactory", "Selection model"),
    TABLE_CREATOR("Table Creator", Bundle.BASE, "node.io.tablecreator.TableCreator2NodeFactory"),
    COLUMN_FILTER("Column Filter", Bundle.BASE, "node.preproc.filter.column.DataColumnSpecFilterNodeFactory"),
    IMAGE_TO_TABLE("Image to Table", Bundle.BASE, "node.image.ImageToTableNodeFactory"),
    ROW_TO_VARIABLES(
            "Table Row to Variable", Bundle.BASE, "node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory"),
    VARIABLES_TO_ROW(
            "Variable to Table Row", Bundle.BASE, "node.flowvariable.variabletotablerow4.VariableToTable4NodeFactory"),
    GROUP_LOOP_START("Group Loop Start", Bundle.BASE, "node.meta.looper.group.GroupLoopStartNodeFactory"),
    LOOP_END("Loop End", Bundle.BASE, "node.meta.looper.LoopEndDynamicNodeFactory", "Collector"),
    PARTITIONER("Table Partitioner", Bundle.BASE, "node.preproc.partition.PartitionNodeFactory"),
    X_PARTITIONER("X-Partitioner", Bundle.BASE, "node.meta.xvalidation.XValidatePartitionerFactory"),
    X_AGGREGATOR("X-Aggregator", Bundle.BASE, "node.meta.xvalidation.AggregateOutputNodeFactory"),
    SCORER("Scorer", Bundle.BASE, "node.mine.scorer.accuracy.AccuracyScorer2NodeFactory"),
    NUMERIC_SCORER("Numeric Scorer", Bundle.BASE, "node.mine.scorer.numeric2.NumericScorer2NodeFactory"),
    ROC_CURVE("ROC Curve", Bundle.BASE, "node.viz.roc.ROCNodeFactory"),
    CSV_READER(
            "CSV Reader",
            Bundle.BASE,
            "node.io.filehandling.csv.reader.CSVTableReaderNodeFactory",
            "File System Connection",
            "Data Table"),
    FILE_READER(
            "File Reader",
            Bundle.BASE,
            "node.io.filehandling.csv.reader.FileReaderNodeFactory",
            "File System Connection",
            "Data Table"),
    CSV_WRITER(
            "CSV Writer",
            Bundle.BASE,
            "node.io.filehandling.csv.writer.CSVWriter2NodeFactory",
            "File System Connection",
            "Data Table"),
    MODEL_READER(
            "Model Reader",
            Bundle.BASE,
            "node.io.filehandling.model.reader.ModelReaderNodeFactory",
            "File System Connection",
            "Port Object"),
    MODEL_WRITER(
            "Model Writer",
            Bundle.BASE,
            "node.io.filehandling.model.writer.ModelWriterNodeFactory",
            "File System Connection",
            "Port Object"),
    TEXT_TO_PATH(
            "String to Path (Variable)",
            Bundle.FILES,
            "stringtopath.variable.StringToPathVariableNodeFactory",
            "File System Connection",
            "Input Variables",
            "Appended variables"),
    DIFFERENCE_CHECKER(
            "Table Difference Checker", Bundle.TESTING, "internal.nodes.differ.DifferenceCheckerNodeFactory"),
    TESTFLOW_CONFIGURATION("Testflow Configuration", Bundle.TESTING, "node.config.TestConfigNodeFactory");

    private final String title;
    private final Bundle bundle;
    private final String factory;
    private final List<String> portGroups;

    NodeType(String title, Bundle bundle, String factory, String... portGroups) {
        this.title = title;
        this.bundle = bundle;
        this.factory = bundle.id() + "." + factory;
        this.portGroups = List.of(portGroups);
    }

    String title() {
        return title;
    }

    Bundle bundle() {
        return bundle;
    }

    String factory() {
        return factory;
    }

    List<String> portGroups() {
        return portGroups;
    }
}
