package org.selinf.it.workflows;

import static org.selinf.it.workflows.Samples.CHURN;
import static org.selinf.it.workflows.Samples.COVERAGE;
import static org.selinf.it.workflows.Samples.ESTIMATE;
import static org.selinf.it.workflows.Samples.INTERVAL;
import static org.selinf.it.workflows.SelinfNodes.coverageCheck;
import static org.selinf.it.workflows.SelinfNodes.excluding;
import static org.selinf.it.workflows.SelinfNodes.mle;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.predictor;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.SelinfNodes.selinfReader;
import static org.selinf.it.workflows.SelinfNodes.withDefaultsTwo;
import static org.selinf.it.workflows.TableNodes.imageToTable;

import java.util.List;
import java.util.stream.Stream;

/** Every node, with the optional Plot ports and lists of rows among the settings. A release saves it as its fixture. */
final class AllNodesWorkflow {
    /** A node with this label is saved unexecuted, so that it has to run from what the others stored. */
    private static final String LATER = "runs after loading";

    private static final String FLAGS =
            "--response churned --defaults 2 --missing impute --reference region=west --penalty-weights region=0.1";
    private static final Table CUSTOMERS = CHURN.slice(0, 250)
            .only(List.of("churned", "tenure_months", "support_calls", "contract", "age", "region"))
            .mapped("support_calls", (row, cell) -> row % 10 == 9 ? "" : cell);
    private static final List<String> PREDICTION =
            List.of("P (churned=yes)", "CI Lower (churned=yes)", "CI Upper (churned=yes)", "Prediction (churned)");

    private AllNodesWorkflow() {}

    static CheckedWorkflow create() {
        var flow = new CheckedWorkflow("All six nodes on synthetic customers, under defaults 2. The selection and the"
                + " command line's model of the same table must give the same numbers and the same plots.");
        Node data = flow.table("customers", CUSTOMERS);
        Node model = flow.add(
                withSettings(selection("churned")).with("stability", 20).withPlotPort(), data);
        Predicted predicted = Predicted.of(CUSTOMERS, FLAGS + " --stability 20", CUSTOMERS);
        flow.dataFile("churn.selinf", predicted.model());
        Node read = flow.add(selinfReader("churn.selinf").withPlotPort());
        Stream.of(model, read).forEach(node -> flow.warns(node, "Imputed", "25 in 'support_calls'"));

        Reference inferred = Reference.of(CUSTOMERS, "run " + FLAGS);
        flow.expect("intervals", flow.add(pivot(), model), inferred.intervals(), INTERVAL);
        flow.expect("estimates", flow.add(mle(), model), inferred.estimates(), ESTIMATE);
        flow.expect("later intervals", flow.add(pivot().labelled(LATER), model), inferred.intervals(), INTERVAL);
        Node rows = flow.add(predictor().withPlotPort(), model, data);
        Node laterRows = flow.add(predictor().withPlotPort().labelled(LATER), read, data);
        Stream.of(rows, laterRows).forEach(node -> flow.warns(node, "Imputed", "25 rows of 250"));
        flow.expect("later predictions", laterRows, predicted.classes("churned", "yes", "no"), PREDICTION);
        expectSamePlot(flow, "stability plot", model.out(5), read.out(2));
        expectSamePlot(flow, "fit plot", rows.out(3), laterRows.out(3));

        Node check = excluding(withSettings(coverageCheck("churned")), "support_calls");
        flow.add(check.set("truth", "FITTED").set("replications", 20), data);
        Reference simulated =
                Reference.of(CUSTOMERS, "calibrate --truth fitted --replications 20 --exclude support_calls " + FLAGS);
        flow.expect("coverage", flow.warns(check, "too few to judge"), simulated.coverage(), COVERAGE);
        return flow;
    }

    private static Node withSettings(Node node) {
        return withDefaultsTwo(node)
                .set("missingValues", "IMPUTE")
                .with("references", Config.of("0", Config.of("column", "region").with("level", "west")))
                .with(
                        "penaltyWeights",
                        Config.of("0", Config.of("predictor", "region").with("weight", 0.1)));
    }

    private static void expectSamePlot(CheckedWorkflow flow, String label, Output one, Output other) {
        flow.add(
                TestingNodes.differenceChecker(Table.parse("Image\nany\n")).labelled(label),
                flow.add(imageToTable("Image"), one),
                flow.add(imageToTable("Image"), other));
    }
}
