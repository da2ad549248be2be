package org.selinf.knime;

import java.util.EnumSet;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.run.Warnings;

/** The Randomized Selection node: chooses variables, and makes the model that the inference nodes read. */
public final class RandomizedSelectionNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Chooses the predictors that explain a target, by the lasso, forward stepwise or screening, in a way \
            that leaves room for honest statistics afterwards. The target is a number (linear regression), two \
            classes (logistic), a count (Poisson) or a survival time (Cox).</p>
            <h3>When to use it</h3>
            <p>Use it when you have many candidate predictors, even more than rows, and want to report intervals or \
            p-values for those that are chosen. An ordinary regression on the chosen columns overstates its findings, \
            because the same data picked the winners. This node adds a little random noise to the choice, never to \
            your table, and records exactly how it chose. Connect its model to <b>Approximate Pivot</b> for intervals \
            and p-values, to <b>Selective MLE</b> for estimates, and to <b>Selective Predictor</b> for new rows.</p>
            <h3>How to read the output</h3>
            <p>Being selected is not yet a finding: the inference nodes say which variables hold up. The penalised \
            coefficients are shrunk and include the noise, so do not report them as effects. Selecting nothing is a \
            result too: the tables are empty and the node warns.</p>
            """;

    private static final OptionalPlot PLOT = new OptionalPlot(4, Descriptions.STABILITY_PLOT);

    /** For KNIME's node repository. */
    public RandomizedSelectionNodeFactory() {
        super(DefaultNode.create()
                .name("Randomized Selection")
                .icon("randomized-selection.png")
                .shortDescription("Chooses variables so that valid intervals and p-values can follow.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(PLOT.after(RandomizedSelectionNodeFactory::ports))
                .model(Models.of(
                        RandomizedSelectionParameters.class,
                        RandomizedSelectionNodeFactory::configure,
                        RandomizedSelectionNodeFactory::execute))
                .addView(HtmlView.describedAs("The variables that were chosen, and the settings that chose them."))
                .nodeType(NodeType.Learner)
                .keywords(Descriptions.keywords(
                        "lasso",
                        "stepwise",
                        "screening",
                        "feature selection",
                        "variable selection",
                        "logistic",
                        "Poisson",
                        "Cox",
                        "survival")));
    }

    private static void ports(PortsAdder ports) {
        ports.addInputTable(
                        "Data",
                        "The target and the predictors, one row per case. Rows are independent, or a cluster column groups them.")
                .addOutputPort(
                        "Selection model",
                        "All that inference and prediction need. It holds no rows of the table.",
                        SelectionModelPortObject.type())
                .addOutputTable(
                        "Selected variables",
                        "One row per variable in the model, with its sign, its order, the lasso's penalised coefficient and, with stability draws, how often it is chosen.")
                .addOutputTable(
                        "Selected columns",
                        "The input, with all its rows, narrowed to the target, the columns in a role and those in the model. Its columns are known once the node has run.")
                .addOutputTable(
                        "Run summary",
                        "One row: the rows used, lambda, the noise scale, sigma and how it was estimated, the seed and the other settings.");
    }

    private static void configure(ConfigureInput input, ConfigureOutput output) {
        SelectionParameters parameters = input.getParameters();
        DataTableSpec table = input.getInTableSpec(0);
        SelectionSetup setup = SelectionSetup.checked(parameters, table);
        output.setOutSpec(
                0,
                new SelectionModelPortObjectSpec(
                        setup.options(),
                        parameters.hasWholeColumns(),
                        ExpectedPrediction.of(parameters.family, setup.options(), table)));
        ResultWidth width = ResultWidth.of(setup.options());
        output.setOutSpec(1, width.spec(ResultTables.selectedVariablesColumns()));
        output.setOutSpec(3, width.spec(ResultTables.runSummaryColumns()));
        PLOT.configure(input, output);
        Warnings.merge(setup.warnings()).ifPresent(output::setWarningMessage);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs)
            throws CanceledExecutionException {
        Execution execution = resources.execution(input, EnumSet.range(Phase.READING, Phase.REFITTING));
        BufferedDataTable table = input.getInTable(0);
        SelectionSetup setup = SelectionSetup.of(input.getParameters(), table, execution);
        SelectionModel model =
                setup.analyse(table, execution, rows -> RandomizedSelection.select(rows, setup.options(), execution));
        SelectionSummary summary = model.summary();
        ResultWidth width = ResultWidth.of(setup.options());
        outputs.set(0, new SelectionModelPortObject(model));
        outputs.table(1, width.table(ResultTables.selectedVariables(summary)));
        outputs.set(2, narrowed(table, summary, input.getExecutionContext()));
        outputs.table(3, width.table(ResultTables.runSummary(summary)));
        PLOT.draw(input, outputs, () -> Plots.stability(summary));
        outputs.view(Pages.selection(summary));
        outputs.warn(setup.warnings());
        outputs.warn(summary.warnings());
    }

    private static BufferedDataTable narrowed(
            BufferedDataTable table, SelectionSummary summary, ExecutionContext context)
            throws CanceledExecutionException {
        ColumnRearranger rearranger = new ColumnRearranger(table.getDataTableSpec());
        rearranger.keepOnly(Stream.concat(summary.options().roleColumns().stream(), summary.columns().stream())
                .distinct()
                .toArray(String[]::new));
        return context.createColumnRearrangeTable(table, rearranger, context.createSubProgress(0));
    }
}
