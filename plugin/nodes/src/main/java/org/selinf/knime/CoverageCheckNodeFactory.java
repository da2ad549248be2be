package org.selinf.knime;

import java.util.EnumSet;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.CoverageCheck;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.run.Warnings;

/** The Coverage Check node: tests the method by simulation on the user's own predictors. */
public final class CoverageCheckNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Tests whether the intervals keep their promise on your own predictors. It simulates targets from a \
            known truth, repeats the selection and the inference on each, and counts how often the intervals contain \
            that truth.</p>
            <h3>When to use it</h3>
            <p>Use it before you rely on an analysis with few rows, strongly correlated predictors or a rare event, or \
            to show others what the adjustment is for. Connect the table that goes into Randomized Selection, and give \
            this node the same settings.</p>
            <h3>How to read the output</h3>
            <p>The <i>selective</i> row's <i>Coverage</i> should lie within about two <i>Simulation Errors</i> of the \
            confidence level. The <i>naive</i> row shows how often an ordinary regression's intervals would be right. \
            In the plot, a valid method follows the diagonal. The simulated targets follow the model's assumptions, so \
            the check cannot tell whether your real target does.</p>
            """;

    /** For KNIME's node repository. */
    public CoverageCheckNodeFactory() {
        super(DefaultNode.create()
                .name("Coverage Check")
                .icon("coverage-check.png")
                .shortDescription(
                        "Simulates how often selective and naive intervals cover the truth on your predictors.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .ports(CoverageCheckNodeFactory::ports)
                .model(Models.of(
                        CoverageParameters.class,
                        CoverageCheckNodeFactory::configure,
                        CoverageCheckNodeFactory::execute))
                .addView(HtmlView.describedAs(
                        "The distribution of the simulated pivots against the diagonal, and each method's coverage."))
                .nodeType(NodeType.Other)
                .keywords(Descriptions.keywords(
                        "simulation", "calibration", "coverage", "validation", "confidence interval", "Monte Carlo")));
    }

    private static void ports(PortsAdder ports) {
        ports.addInputTable("Data", "The target and the predictors, as for Randomized Selection.")
                .addOutputTable(
                        "Coverage",
                        "Two rows, selective and naive: the coverage with its simulation error, and the intervals' mean length.")
                .addOutputPort(
                        Descriptions.PLOT_PORT,
                        "The distribution of the pivots against the diagonal, as a PNG image.",
                        ImagePortObject.TYPE);
    }

    private static void configure(ConfigureInput input, ConfigureOutput output) {
        CoverageParameters parameters = input.getParameters();
        SelectionSetup setup = SelectionSetup.checked(parameters, input.getInTableSpec(0));
        // Both refuse impossible values.
        parameters.inferenceOptions();
        parameters.coverageOptions();
        output.setOutSpec(0, NodeResults.tableSpec(ResultTables.coverageColumns()));
        output.setOutSpec(1, NodeResults.imageSpec());
        Warnings.merge(setup.warnings()).ifPresent(output::setWarningMessage);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs)
            throws CanceledExecutionException {
        CoverageParameters parameters = input.getParameters();
        Execution execution = resources.execution(input, EnumSet.complementOf(EnumSet.of(Phase.INFERRING)));
        BufferedDataTable table = input.getInTable(0);
        SelectionSetup setup = SelectionSetup.of(parameters, table, execution);
        CoverageResult result = setup.analyse(
                table,
                execution,
                rows -> CoverageCheck.run(
                        rows, setup.options(), parameters.inferenceOptions(), parameters.coverageOptions(), execution));
        outputs.table(0, ResultTables.coverage(result));
        outputs.image(1, Plots.pivots(result));
        outputs.view(Pages.coverage(result));
        outputs.warn(setup.warnings());
        outputs.warn(result.selection().warnings());
        outputs.warn(result.warnings());
    }
}
