package org.selinf.it.workflows;

import static org.selinf.it.workflows.Samples.CHURN;
import static org.selinf.it.workflows.Samples.CLAIMS;
import static org.selinf.it.workflows.Samples.COVERAGE;
import static org.selinf.it.workflows.Samples.RELAPSE;
import static org.selinf.it.workflows.SelinfNodes.coverageCheck;
import static org.selinf.it.workflows.SelinfNodes.mle;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.predictor;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.SelinfNodes.withDefaultsTwo;

import java.util.List;
import java.util.stream.Stream;

/** Workflows for defaults 2, the Poisson and Cox families, and columns in a role. */
final class DefaultsTwoWorkflows {
    private DefaultsTwoWorkflows() {}

    /** Selects and infers, and expects every column of every table. */
    private static Node analysis(
            CheckedWorkflow flow, Node selection, Node data, Table table, String flags, String... kept) {
        Reference selected = Reference.of(table, "select " + flags);
        Reference inferred = Reference.of(table, "run " + flags);
        Node model = flow.add(selection, data);
        flow.expect("selected variables", model.out(2), selected.variables());
        flow.expect(
                "selected columns",
                model.out(3),
                table.only(Table.join(selected.variables().cells("Column"), List.of(kept))));
        flow.expect("run summary", model.out(4), selected.summary());
        flow.expect("intervals", flow.add(pivot(), model), inferred.intervals());
        flow.expect("estimates", flow.add(mle(), model), inferred.estimates());
        return model;
    }

    private static void coverage(CheckedWorkflow flow, Node check, Node data, Table table, String flags) {
        flow.warns(flow.add(check.set("truth", "FITTED").set("replications", 20), data), "too few to judge");
        Reference expected = Reference.of(table, "calibrate --truth fitted --replications 20 " + flags);
        flow.expect("coverage", check, expected.coverage(), COVERAGE);
    }

    static CheckedWorkflow wholeColumns() {
        var flow = new CheckedWorkflow(
                "Defaults 2 with stability draws. A low penalty weight lets in a text column of four levels, which is reported whole against a chosen reference.");
        String flags = "--response churned --defaults 2 --reference region=west --penalty-weights region=0.1";
        Node data = flow.table("customers", CHURN);
        Node model = selection("churned").with("stability", 50);
        Node check = coverageCheck("churned");
        Stream.of(model, check)
                .forEach(node -> withDefaultsTwo(node)
                        .with(
                                "references",
                                Config.of("0", Config.of("column", "region").with("level", "west")))
                        .with(
                                "penaltyWeights",
                                Config.of("0", Config.of("predictor", "region").with("weight", 0.1))));
        analysis(flow, model, data, CHURN, flags + " --stability 50", "churned");
        coverage(flow, check, data, CHURN, flags);
        return flow;
    }

    static CheckedWorkflow counts() {
        var flow = new CheckedWorkflow("Poisson regression with an exposure: rate ratios and expected counts.");
        String flags = "--response claims --family poisson --exposure years_insured";
        Node data = flow.table("policies", CLAIMS);
        Node model = selection("claims");
        Node check = coverageCheck("claims");
        Stream.of(model, check).forEach(node -> node.set("family", "POISSON").with("exposure", "years_insured"));
        analysis(flow, withDefaultsTwo(model), data, CLAIMS, flags + " --defaults 2", "claims", "years_insured");
        coverage(flow, check, data, CLAIMS, flags);
        flow.expect(
                "predictions",
                flow.add(predictor(), model, data),
                Predicted.of(CLAIMS, flags, CLAIMS).means("claims"));
        return flow;
    }

    static CheckedWorkflow survival() {
        var flow =
                new CheckedWorkflow("Cox regression with a status of two words: hazard ratios of effects and of rows.");
        String flags = "--response months --family cox --status relapsed";
        Node data = flow.table("patients", RELAPSE);
        Node model = selection("months");
        Node check = coverageCheck("months");
        Stream.of(model, check).forEach(node -> node.set("family", "COX").with("status", "relapsed"));
        analysis(flow, model, data, RELAPSE, flags, "months", "relapsed");
        coverage(flow, check, data, RELAPSE, flags);
        flow.expect(
                "predictions",
                flow.add(predictor(), model, data),
                Predicted.of(RELAPSE, flags, RELAPSE).means("months"));
        return flow;
    }

    static CheckedWorkflow weightsAndClusters() {
        var flow = new CheckedWorkflow("Row weights and clusters, neither of which is a predictor.");
        Table people = Table.read("examples/blood-pressure.csv")
                .only(List.of("systolic_bp", "age", "bmi", "salt_grams", "exercise_hours", "smoker", "tea", "oats"));
        String flags = "--response systolic_bp --defaults 2 --weights salt_grams --cluster age";
        Node data = flow.table("people", people);
        Node model = selection("systolic_bp");
        Node check = coverageCheck("systolic_bp");
        Stream.of(model, check)
                .forEach(node ->
                        withDefaultsTwo(node).with("weights", "salt_grams").with("cluster", "age"));
        analysis(flow, model, data, people, flags, "systolic_bp", "salt_grams", "age");
        coverage(flow, check, data, people, flags);
        return flow;
    }
}
