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

/** The Selective MLE node: estimates that allow for the selection. */
public final class SelectiveMleNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Estimates the effect of each variable that Randomized Selection chose, by maximum likelihood given that \
            it was chosen. The naive estimates of an ordinary regression stand beside them.</p>
            <h3>When to use it</h3>
            <p>Use it after Randomized Selection when you want one best figure for each effect, to report or to plan \
            the next study. Variables are chosen partly by luck, so their naive estimates tend to be too large: the \
            winner's curse.</p>
            <h3>How to read the output</h3>
            <p><i>Coeff.</i> is the change in the target per unit of the variable, with the other variables in the \
            model held fixed; for a target with two classes it is the change in the log odds of the event, and the \
            odds ratio is given too. Counts and survival times likewise get rate and hazard ratios. \
            A strong effect hardly moves from <i>Naive Coeff.</i>; one that was only just \
            selected shrinks, and may change sign. <i>Std. Err.</i> shows its precision. For intervals and p-values \
            use Approximate Pivot.</p>
            """;

    /** For KNIME's node repository. */
    public SelectiveMleNodeFactory() {
        super(DefaultNode.create()
                .name("Selective MLE")
                .icon("selective-mle.png")
                .shortDescription("Estimates of the selected variables' effects, corrected for the winner's curse.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .ports(SelectiveMleNodeFactory::ports)
                .model(Models.of(
                        InferenceParameters.class,
                        (input, output) -> InferenceNode.configure(
                                input, output, ResultTables.mleColumns(), ResultTables.likelihoodCurvesColumns()),
                        SelectiveMleNodeFactory::execute))
                .addView(HtmlView.describedAs(
                        "How far each estimate moves from the naive one, and the table of estimates."))
                .nodeType(NodeType.Predictor)
                .keywords(Descriptions.keywords(
                        "maximum likelihood", "estimate", "effect size", "winner's curse", "shrinkage", "bias")));
    }

    private static void ports(PortsAdder ports) {
        InferenceNode.inputs(ports)
                .addOutputTable(
                        "Estimates", "One row per variable: estimates and standard errors, selective beside naive.")
                .addOutputTable(
                        "Likelihood curves",
                        "Each variable's log-likelihood over a range of possible coefficients. The estimate is at its peak.")
                .addOutputPort(
                        Descriptions.PLOT_PORT,
                        "The shrinkage of each estimate, as a PNG image.",
                        ImagePortObject.TYPE);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs)
            throws CanceledExecutionException {
        InferenceResult result = InferenceNode.infer(input, resources, outputs);
        outputs.table(0, InferenceNode.width(input).table(ResultTables.mle(result)));
        outputs.table(1, ResultTables.likelihoodCurves(result));
        outputs.image(2, Plots.shrinkage(result));
        outputs.view(Pages.mle(result));
    }
}
