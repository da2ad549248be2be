package org.selinf.it.workflows;

import static org.selinf.it.workflows.FileNodes.modelReader;
import static org.selinf.it.workflows.FileNodes.modelWriter;
import static org.selinf.it.workflows.Samples.COVERAGE;
import static org.selinf.it.workflows.Samples.CUSTOMERS;
import static org.selinf.it.workflows.Samples.ESTIMATE;
import static org.selinf.it.workflows.Samples.INTERVAL;
import static org.selinf.it.workflows.Samples.PATIENTS;
import static org.selinf.it.workflows.ScoringNodes.firstRows;
import static org.selinf.it.workflows.SelinfNodes.choosing;
import static org.selinf.it.workflows.SelinfNodes.coverageCheck;
import static org.selinf.it.workflows.SelinfNodes.excluding;
import static org.selinf.it.workflows.SelinfNodes.mle;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.TableNodes.groupLoopStart;
import static org.selinf.it.workflows.TableNodes.loopEnd;
import static org.selinf.it.workflows.TableNodes.rowToVariables;

import java.util.List;
import java.util.function.Supplier;
import org.selinf.engine.report.CellType;

/** Workflows that hold no setting which version 1.0.0 lacked, and must give that version's results. */
final class ReleasedWorkflows {
    private ReleasedWorkflows() {}

    /** Every expected value below comes through here. */
    private static Reference selinf(Table data, String line) {
        return Reference.of(data, line).released();
    }

    static CheckedWorkflow lasso() {
        var flow = new CheckedWorkflow("The lasso on default settings: every column of every table.");
        Reference selected = selinf(PATIENTS, "select --response pressure");
        Reference inferred = selinf(PATIENTS, "run --response pressure");
        Node model = flow.add(selection("pressure").set("event", ""), flow.table("patients", PATIENTS));
        List<String> columns = Table.join(selected.variables().cells("Column"), List.of("pressure"));
        flow.expect("selected variables", model.out(2), selected.variables());
        flow.expect("selected columns", model.out(3), PATIENTS.only(columns));
        flow.expect("run summary", model.out(4), selected.summary());
        flow.expect("intervals", flow.add(pivot(), model), inferred.intervals());
        flow.expect("estimates", flow.add(mle(), model), inferred.estimates());
        return flow;
    }

    static CheckedWorkflow stepwise() {
        var flow = new CheckedWorkflow(
                "Three steps with Laplace noise and sandwich errors, then a one-sided test at 90%.");
        Reference expected = selinf(
                PATIENTS,
                "run --response pressure --selector stepwise --steps 3 --randomizer laplace"
                        + " --covariance sandwich --level 0.9 --alternative greater --null-value 0.25");
        Node model = selection("pressure")
                .set("selector", "STEPWISE")
                .set("steps", 3)
                .set("randomizer", "LAPLACE")
                .set("covariance", "SANDWICH");
        Node intervals = pivot().set("confidencePercent", 90.0)
                .set("alternative", "GREATER")
                .set("nullValue", 0.25);
        flow.add(model, flow.table("patients", PATIENTS));
        flow.expect("intervals", flow.add(intervals, model), expected.intervals(), INTERVAL);
        flow.expect("estimates", flow.add(mle(), model), expected.estimates(), ESTIMATE);
        return flow;
    }

    static CheckedWorkflow screening() {
        var flow = new CheckedWorkflow("Screening with logistic noise, a known sigma and the barrier approximation.");
        Reference expected = selinf(
                PATIENTS,
                "run --response pressure --selector screening --threshold 1.5 --randomizer logistic"
                        + " --selection-share 0.8 --sigma 8 --approximation barrier");
        Node model = selection("pressure")
                .set("selector", "SCREENING")
                .set("threshold", 1.5)
                .set("randomizer", "LOGISTIC")
                .set("selectionPercent", 80.0)
                .set("sigmaMode", "MANUAL")
                .set("sigma", 8.0);
        flow.add(model, flow.table("patients", PATIENTS));
        flow.expect(
                "intervals", flow.add(pivot().set("approximation", "BARRIER"), model), expected.intervals(), INTERVAL);
        flow.expect(
                "estimates", flow.add(mle().set("approximation", "BARRIER"), model), expected.estimates(), ESTIMATE);
        return flow;
    }

    static CheckedWorkflow twoClasses() {
        var flow = new CheckedWorkflow("Logistic regression and odds ratios. The event is not the default one.");
        Reference expected = selinf(CUSTOMERS, "run --response status --event left");
        Node model = flow.add(selection("status").set("event", "left"), flow.table("customers", CUSTOMERS));
        List<String> odds = List.of("Odds Ratio", "Odds Ratio Lower", "Odds Ratio Upper");
        flow.expect("intervals", flow.add(pivot(), model), expected.intervals(), Table.join(INTERVAL, odds));
        flow.expect(
                "estimates", flow.add(mle(), model), expected.estimates(), Table.join(ESTIMATE, List.of("Odds Ratio")));
        return flow;
    }

    static CheckedWorkflow bothTruths() {
        var flow = new CheckedWorkflow("Coverage Check with no effects, and with those of the fitted model.");
        Reference none =
                selinf(PATIENTS, "calibrate --response pressure --selector stepwise --steps 2 --replications 250");
        Reference fitted =
                selinf(PATIENTS, "calibrate --response pressure --truth fitted --replications 200 --level 0.9");
        Node data = flow.table("patients", PATIENTS);
        Node first = coverageCheck("pressure")
                .set("selector", "STEPWISE")
                .set("steps", 2)
                .set("replications", 250);
        Node second = coverageCheck("pressure")
                .set("truth", "FITTED")
                .set("replications", 200)
                .set("confidencePercent", 90.0);
        flow.expect("no effects", flow.add(first, data), none.coverage());
        flow.expect("fitted model", flow.add(second, data), fitted.coverage(), COVERAGE);
        return flow;
    }

    static CheckedWorkflow chosenVariables() {
        var flow = new CheckedWorkflow("Tea is always in the model. The optional data port reports another model,"
                + " and refuses a table with one cell changed, or no table.");
        Reference selected = selinf(PATIENTS, "run --response pressure --always tea");
        Reference chosen = selinf(PATIENTS, "run --response pressure --always tea --report age,smoker");
        Node data = flow.table("patients", PATIENTS);
        Node other = flow.table("one cell differs", PATIENTS.withCell(39, "pressure", "127.5"));
        Node model = flow.add(selection("pressure").set("always", List.of("tea")), data);
        Supplier<Node> intervals = () -> choosing(pivot(), "age", "smoker");
        Supplier<Node> estimates = () -> choosing(mle(), "age", "smoker");
        List<String> columns = Table.join(INTERVAL, List.of("Role"));
        flow.expect("selected intervals", flow.add(pivot(), model), selected.intervals(), columns);
        flow.expect("chosen intervals", flow.add(intervals.get(), model, data), chosen.intervals(), columns);
        flow.expect("chosen estimates", flow.add(estimates.get(), model, data), chosen.estimates(), ESTIMATE);
        flow.fails(flow.add(intervals.get(), model, other), "not the table that the selection was made from");
        flow.fails(flow.add(estimates.get(), model, other), "not the table that the selection was made from");
        flow.refuses(flow.add(intervals.get(), model), "connect the table");
        return flow;
    }

    static CheckedWorkflow missingValues() {
        var flow = new CheckedWorkflow("Four cells are missing, one of them in tea, which is not a predictor."
                + " Fail names the first; Drop leaves three rows out.");
        Table gaps = PATIENTS.withCell(4, "bmi", "")
                .withCell(11, "pressure", "")
                .withCell(20, "smoker", "")
                .withCell(30, "tea", "");
        String flags = " --response pressure --exclude tea --missing drop";
        Node data = flow.table("patients", gaps);
        Node model = flow.add(excluding(selection("pressure"), "tea").set("missingValues", "DROP"), data);
        flow.warns(model, "3 rows");
        flow.expect(
                "run summary",
                model.out(4),
                selinf(gaps, "select" + flags).summary(),
                List.of("Rows Used", "Rows Dropped", "Candidates"));
        flow.expect(
                "intervals",
                flow.add(pivot(), model),
                selinf(gaps, "run" + flags).intervals(),
                INTERVAL);
        flow.fails(flow.add(excluding(selection("pressure"), "tea"), data), "bmi", "Row4");
        return flow;
    }

    static CheckedWorkflow emptyTable() {
        var flow = new CheckedWorkflow("Columns but no rows: both nodes that read a table must fail, and say why.");
        Node data = flow.table("no rows", PATIENTS.slice(0, 0));
        flow.fails(flow.add(selection("pressure"), data), "no rows");
        flow.fails(flow.add(coverageCheck("pressure"), data), "no rows");
        return flow;
    }

    static CheckedWorkflow nothingSelected() {
        var flow = new CheckedWorkflow("A very high penalty selects nothing. That is a result: every node executes,"
                + " warns and gives a table with its usual columns and no rows.");
        Reference selected = selinf(PATIENTS, "select --response pressure --lambda-factor 50");
        Reference inferred = selinf(PATIENTS, "run --response pressure --lambda-factor 50");
        Node model = flow.add(selection("pressure").set("lambdaFactor", 50.0), flow.table("patients", PATIENTS));
        String none = "No variable was selected";
        flow.expect("variables", flow.warns(model, none).out(2), selected.variables());
        flow.expect("intervals", flow.warns(flow.add(pivot(), model), none), inferred.intervals(), INTERVAL);
        flow.expect("estimates", flow.warns(flow.add(mle(), model), none), inferred.estimates(), ESTIMATE);
        return flow;
    }

    static CheckedWorkflow flowVariables() {
        var flow = new CheckedWorkflow("The dialogs say pressure, lasso and 95%. Variables replace a text, a choice,"
                + " an integer, a number and a long integer; the level is a workflow variable.");
        Reference expected = selinf(
                PATIENTS,
                "run --response bmi --selector stepwise --steps 2 --selection-share 0.5 --seed 7 --level 0.8");
        Table settings = Table.parse("target,selector,steps,selectionPercent\nbmi,STEPWISE,2,50.0")
                .withColumn("seed", CellType.LONG, "7");
        Node model = selection("pressure");
        settings.names().forEach(key -> model.controlledBy(key, key));
        flow.addAfter(
                flow.add(rowToVariables(), flow.table("settings", settings)), model, flow.table("patients", PATIENTS));
        flow.variable("level", 80.0);
        Node intervals = flow.add(pivot().controlledBy("level", "confidencePercent"), model);
        flow.expect("intervals", intervals, expected.intervals(), INTERVAL);
        return flow;
    }

    static CheckedWorkflow groupLoop() {
        var flow = new CheckedWorkflow("Non-smokers, then smokers, each analysed alone.");
        String line = "run --response pressure --exclude smoker --selector stepwise --steps 2 --sigma 8";
        Table no = selinf(PATIENTS.where("smoker", "no"), line).intervals();
        Table yes = selinf(PATIENTS.where("smoker", "yes"), line).intervals();
        Table expected = no.withColumn("Iteration", CellType.INT, "0")
                .followedBy(yes.withColumn("Iteration", CellType.INT, "1"));
        Node model = excluding(selection("pressure"), "smoker")
                .set("selector", "STEPWISE")
                .set("steps", 2)
                .set("sigmaMode", "MANUAL")
                .set("sigma", 8.0);
        flow.add(model, flow.add(groupLoopStart("smoker"), flow.table("patients", PATIENTS)));
        Node both = flow.add(loopEnd(), flow.add(pivot(), model));
        flow.expect("both groups", both, expected, Table.join(INTERVAL, List.of("Iteration")));
        return flow;
    }

    static CheckedWorkflow olderSettings() {
        var flow = new CheckedWorkflow("The four nodes' files hold no setting but the target.");
        Reference inferred = selinf(PATIENTS, "run --response pressure");
        Reference simulated = selinf(PATIENTS, "calibrate --response pressure");
        Node data = flow.table("patients", PATIENTS);
        Node model = flow.add(new Node(NodeType.SELECTION, Config.of("target", "pressure")), data);
        Node check = flow.add(new Node(NodeType.COVERAGE_CHECK, Config.of("target", "pressure")), data);
        flow.expect(
                "intervals", flow.add(new Node(NodeType.PIVOT, new Config()), model), inferred.intervals(), INTERVAL);
        flow.expect("estimates", flow.add(new Node(NodeType.MLE, new Config()), model), inferred.estimates(), ESTIMATE);
        flow.expect("coverage", check, simulated.coverage(), COVERAGE);
        return flow;
    }

    static CheckedWorkflow modelFile() {
        var flow = new CheckedWorkflow("A selection model goes through Model Writer and Model Reader.");
        Reference expected = selinf(PATIENTS, "run --response pressure --seed 3");
        Node model = flow.add(selection("pressure").set("seed", 3L), flow.table("patients", PATIENTS));
        Node writer = flow.add(modelWriter("selection.model"), model);
        Node read = flow.addAfter(writer.out(0), modelReader("selection.model"));
        flow.expect("intervals", flow.add(pivot(), read), expected.intervals(), INTERVAL);
        flow.expect("estimates", flow.add(mle(), read), expected.estimates(), ESTIMATE);
        return flow;
    }

    static CheckedWorkflow trainingRows() {
        var flow = new CheckedWorkflow(
                "Selection and inference on the first 30 rows, which a Table Partitioner splits off.");
        Reference expected = selinf(PATIENTS.slice(0, 30), "run --response pressure --sigma 8");
        Node split = flow.add(firstRows(30), flow.table("patients", PATIENTS));
        Node model = flow.add(selection("pressure").set("sigmaMode", "MANUAL").set("sigma", 8.0), split);
        flow.expect("intervals", flow.add(pivot(), model), expected.intervals(), INTERVAL);
        flow.expect("other rows", split.out(2), PATIENTS.slice(30, 40));
        return flow;
    }
}
