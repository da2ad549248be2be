package org.selinf.knime;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.report.ResultTables;
import org.selinf.engine.result.InferenceResult;

/** The Approximate Pivot node: intervals and p-values that allow for the selection. */
public final class ApproximatePivotNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Gives a confidence interval and a p-value for each variable that Randomized Selection chose, adjusted \
            for the fact that the same data chose it. The naive figures of an ordinary regression stand beside them.</p>
            <h3>When to use it</h3>
            <p>Use it after Randomized Selection, whenever you want to say which of the chosen variables really \
            matter, and how large their effects could be.</p>
            <h3>How to read the output</h3>
            <p>A coefficient is the change in the target per unit of the variable, with the other variables in the \
            model held fixed; for a target with two classes it is the change in the log odds of the event, and odds \
            ratios are given too. Counts and survival times likewise get rate and hazard ratios. A whole text column \
            has a row for each value but its reference, and a p-value of its own. \
            Report <i>CI Lower</i>, <i>CI Upper</i> and <i>P-Value</i>; the <i>Naive</i> columns \
            are only for comparison. <i>Verdict</i> marks a finding that <i>does not survive</i> the adjustment: it may \
            owe its place to luck, which is no proof that it has no effect. Each interval holds for one variable; to \
            judge them all at once, use the Holm or Benjamini-Hochberg (BH) p-values. An association is not a cause.</p>
            """;

    /** For KNIME's node repository. */
    public ApproximatePivotNodeFactory() {
        super(DefaultNode.create()
                .name("Approximate Pivot")
                .icon("approximate-pivot.png")
                .shortDescription("Confidence intervals and p-values that allow for the selection of the variables.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .ports(ApproximatePivotNodeFactory::ports)
                .model(Models.of(
                        PivotParameters.class,
                        (input, output) -> InferenceNode.configure(
                                input, output, ResultTables.pivotColumns(), ResultTables.pivotCurvesColumns()),
                        ApproximatePivotNodeFactory::execute))
                .addView(
                        HtmlView.describedAs(
                                "The forest plot and the table of intervals, selective against naive, with the findings that do not survive the adjustment marked."))
                .nodeType(NodeType.Predictor)
                .keywords(Descriptions.keywords(
                        "confidence interval", "p-value", "significance", "forest plot", "odds ratio", "lasso")));
    }

    private static void ports(PortsAdder ports) {
        InferenceNode.inputs(ports)
                .addOutputTable("Intervals and p-values", "One row per variable, selective beside naive.")
                .addOutputTable(
                        "Pivot curves",
                        "Each variable's pivot over a range of possible coefficients. A 95% interval is where it lies between 0.025 and 0.975.")
                .addOutputPort(Descriptions.PLOT_PORT, "The forest plot, as a PNG image.", ImagePortObject.TYPE);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs)
            throws CanceledExecutionException {
        InferenceResult result = InferenceNode.infer(input, resources, outputs);
        outputs.table(0, InferenceNode.width(input).table(ResultTables.pivot(result)));
        outputs.table(1, ResultTables.pivotCurves(result));
        outputs.image(2, Plots.forest(result));
        outputs.view(Pages.pivot(result));
    }
}
