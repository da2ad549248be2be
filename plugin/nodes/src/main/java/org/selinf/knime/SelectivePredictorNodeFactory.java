package org.selinf.knime;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.SelectivePredictor.Scoring;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.Column;

/** The Selective Predictor node: predictions for new rows, with intervals that allow for the selection. */
public final class SelectivePredictorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Predicts the target of each row from the model of Randomized Selection, with intervals that allow for \
            the selection.</p>
            <h3>When to use it</h3>
            <p>Use it as you would any predictor: on new rows, on the test rows of a partitioning, or in a \
            cross-validation loop. Columns are matched by name, and those that the model does not use may be absent. \
            A row with a missing cell, or a value that the selection never saw, gets a missing prediction and is \
            counted in a warning. If the selection imputed missing cells, they are filled in by its rule.</p>
            <h3>How to read the output</h3>
            <p><i>Prediction (target)</i> is the expected number, the likelier class, the expected count at the row's \
            exposure, or the hazard ratio against the average row. Two classes also get their probabilities, \
            <i>P (target=class)</i>. Scorer, Numeric Scorer and ROC Curve read these columns. <i>CI Lower</i> and \
            <i>CI Upper</i> bound the selected model's mean for such rows, or the event's probability. For a number, \
            <i>New Lower</i> and <i>New Upper</i> bound one new observation. If the table holds the target, the view \
            shows how well the model does; only rows that took no part in the selection show that fairly. For a \
            report, add the optional <i>Plot</i> output.</p>
            """;

    private static final int MODEL_PORT = 0;
    private static final int DATA_PORT = 1;
    private static final OptionalPlot PLOT =
            new OptionalPlot(2, "The checks of the fit, if the table holds the target.");

    // Shares of the progress bar; the rest is for joining the predictions to the table.
    private static final double EQUATION_SHARE = 0.1;
    private static final double ROWS_SHARE = 0.8;

    /** For KNIME's node repository. */
    public SelectivePredictorNodeFactory() {
        super(DefaultNode.create()
                .name("Selective Predictor")
                .icon("selective-predictor.png")
                .shortDescription("Predicts new rows, with intervals that allow for the selection.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(PLOT.after(SelectivePredictorNodeFactory::ports))
                .model(Models.of(
                        PredictorParameters.class,
                        SelectivePredictorNodeFactory::configure,
                        SelectivePredictorNodeFactory::execute))
                .addView(
                        HtmlView.describedAs("The checks of the fit, if the table holds the target, and the equation."))
                .nodeType(NodeType.Predictor)
                .keywords(Descriptions.keywords(
                        "predict", "score", "apply", "prediction interval", "residuals", "calibration")));
    }

    private static void ports(PortsAdder ports) {
        ports.addInputPort("Selection model", "The model from Randomized Selection.", SelectionModelPortObject.type())
                .addInputTable(
                        "Data", "The rows to predict, with the columns that are in the model. The target is optional.")
                .addOutputTable("Predictions", "Every input row, in order, with its prediction and intervals appended.")
                .addOutputTable(
                        "Equation",
                        "The intercept and the joint estimates that make the predictions, with standard errors.");
    }

    private static void configure(ConfigureInput input, ConfigureOutput output) {
        input.<PredictorParameters>getParameters().level(); // refuses an impossible one
        DataTableSpec table = input.getInTableSpec(DATA_PORT);
        input.<SelectionModelPortObjectSpec>getInPortSpec(MODEL_PORT)
                .prediction()
                .ifPresent(model -> {
                    SelectivePredictor.check(model, Columns.of(table));
                    output.setOutSpec(0, new DataTableSpec(table, new AppendedColumns(model, table).spec()));
                });
        output.setOutSpec(1, NodeResults.tableSpec(ResultTables.equationColumns()));
        PLOT.configure(input, output);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs)
            throws CanceledExecutionException {
        ExecutionContext context = input.getExecutionContext();
        BufferedDataTable table = input.getInTable(DATA_PORT);
        SelectionModel model =
                input.<SelectionModelPortObject>getInPortObject(MODEL_PORT).model();
        SelectivePredictor predictor = SelectivePredictor.of(
                model,
                input.<PredictorParameters>getParameters().level(),
                resources.execution(context.createSubProgress(EQUATION_SHARE), EnumSet.of(Phase.INFERRING)));
        Scoring scoring = predictor.start(Columns.of(table.getDataTableSpec()));
        BufferedDataTable predictions = predict(
                table,
                read(model, predictor.spec(), table.getDataTableSpec()),
                scoring,
                new AppendedColumns(predictor.spec(), table.getDataTableSpec()),
                context);
        PredictionSummary summary = scoring.finish();
        outputs.set(
                0,
                context.createJoinedTable(
                        table, predictions, context.createSubProgress(1 - EQUATION_SHARE - ROWS_SHARE)));
        outputs.table(1, ResultTables.equation(predictor.equation()));
        PLOT.draw(input, outputs, () -> Plots.fit(summary));
        outputs.view(Pages.prediction(summary));
        outputs.warn(summary.warnings());
    }

    /** The equation's columns, and for the checks of the fit the target and the roles, in whatever letter case. */
    private static int[] read(SelectionModel model, PredictionSpec prediction, DataTableSpec table) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        prediction.inputs().forEach(column -> names.add(column.name()));
        names.addAll(model.summary().options().roleColumns());
        List<Column> columns = Columns.of(table);
        return IntStream.range(0, columns.size())
                .filter(c -> names.contains(columns.get(c).name()))
                .toArray();
    }

    /** Only the new columns are written, a row at a time. */
    private static BufferedDataTable predict(
            BufferedDataTable table, int[] read, Scoring scoring, AppendedColumns columns, ExecutionContext context)
            throws CanceledExecutionException {
        ExecutionMonitor progress = context.createSubProgress(ROWS_SHARE);
        BufferedDataContainer container = context.createDataContainer(columns.spec());
        try (TableCursor rows = new TableCursor(table, read)) {
            while (rows.next()) {
                progress.checkCanceled();
                container.addRowToTable(new DefaultRow(rows.key(), columns.cells(scoring.predict(rows))));
                progress.setProgress(rows.fractionRead(), "Predicting");
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }
}
