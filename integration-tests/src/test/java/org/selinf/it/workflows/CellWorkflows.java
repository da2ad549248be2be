package org.selinf.it.workflows;

import static org.selinf.it.workflows.Samples.CHURN;
import static org.selinf.it.workflows.ScoringNodes.scorer;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.predictor;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.SelinfNodes.withDefaultsTwo;

import java.util.List;
import java.util.Locale;

/** Workflows on cells that KNIME hands over otherwise than a CSV file does: missing ones, truth values, none at all. */
final class CellWorkflows {
    private static final String FLAGS = "--response churned --defaults 2";

    private CellWorkflows() {}

    static CheckedWorkflow imputed() {
        var flow = new CheckedWorkflow("A number and a text are missing in some rows, and are imputed, in the selection"
                + " and in prediction. A row without a target is left out.");
        Table gaps = CHURN.withCell(1, "churned", "")
                .mapped("support_calls", (row, cell) -> row % 10 == 0 ? "" : cell)
                .mapped("contract", (row, cell) -> row % 8 == 3 ? "" : cell);
        String flags = FLAGS + " --missing impute";
        Node model = withDefaultsTwo(selection("churned")).set("missingValues", "IMPUTE");
        flow.warns(
                flow.add(model, flow.table("customers", gaps)),
                "Left out 1 row",
                "Imputed",
                "63 in 'contract'",
                "50 in 'support_calls'");
        Reference selected = Reference.of(gaps, "select " + flags);
        flow.expect("selected variables", model.out(2), selected.variables());
        flow.expect("run summary", model.out(4), selected.summary());
        flow.expect(
                "intervals",
                flow.add(pivot(), model),
                Reference.of(gaps, "run " + flags).intervals());
        Table rows = gaps.slice(10, 30);
        flow.expect(
                "predictions",
                flow.warns(flow.add(predictor(), model, flow.table("new customers", rows)), "Imputed", "5 rows of 20"),
                Predicted.of(gaps, flags, rows).classes("churned", "yes", "no"));
        return flow;
    }

    static CheckedWorkflow truthValues() {
        var flow = new CheckedWorkflow("Text of TRUE and FALSE, as a spreadsheet writes it, is the target. A predictor"
                + " mixes that with true and false. Scorer must recognise the predicted classes.");
        Table table = CHURN.mapped("churned", (row, cell) -> cell.equals("yes") ? "TRUE" : "FALSE")
                .mapped("contract", (row, cell) -> String.valueOf(cell.equals("monthly")))
                .mapped("contract", (row, cell) -> row % 3 == 0 ? cell : upperCase(cell));
        Node data = flow.table("customers", table);
        Node model = flow.add(withDefaultsTwo(selection("churned")), data);
        flow.expect(
                "selected variables",
                model.out(2),
                Reference.of(table, "select " + FLAGS).variables());
        flow.expect(
                "intervals",
                flow.add(pivot(), model),
                Reference.of(table, "run " + FLAGS).intervals());
        String predicted = "Prediction (churned)";
        Table expected = Predicted.of(table, FLAGS, table)
                .classes("churned", "TRUE", "FALSE")
                .mapped(predicted, (row, cell) -> upperCase(cell));
        Node rows = flow.add(predictor(), model, data);
        flow.expect("predictions", rows, expected);
        flow.expect(
                "confusion",
                flow.add(scorer("churned", predicted), rows),
                ScoringWorkflows.confusion(expected, "churned", List.of("FALSE", "TRUE")));
        return flow;
    }

    private static String upperCase(String cell) {
        return cell.toUpperCase(Locale.ROOT);
    }

    static CheckedWorkflow noColumnRead() {
        var flow = new CheckedWorkflow("Nothing is selected and the new rows have no target, so the predictor asks"
                + " KNIME for none of their columns. Every row gets the same prediction.");
        Node model = withDefaultsTwo(selection("churned")).set("lambdaFactor", 50.0);
        flow.warns(flow.add(model, flow.table("customers", CHURN)), "No variable was selected");
        Table rows = CHURN.slice(0, 5).only(List.of("age", "region"));
        flow.expect(
                "predictions",
                flow.add(predictor(), model, flow.table("new customers", rows)),
                Predicted.of(CHURN, FLAGS + " --lambda-factor 50", rows).classes("churned", "yes", "no"));
        return flow;
    }
}
