package org.selinf.it.workflows;

import static org.selinf.it.workflows.FileNodes.modelReader;
import static org.selinf.it.workflows.FileNodes.modelWriter;
import static org.selinf.it.workflows.Samples.CHURN;
import static org.selinf.it.workflows.ScoringNodes.crossValidationEnd;
import static org.selinf.it.workflows.ScoringNodes.crossValidationStart;
import static org.selinf.it.workflows.ScoringNodes.firstRows;
import static org.selinf.it.workflows.ScoringNodes.numericScorer;
import static org.selinf.it.workflows.ScoringNodes.rocCurve;
import static org.selinf.it.workflows.ScoringNodes.scorer;
import static org.selinf.it.workflows.SelinfNodes.pivot;
import static org.selinf.it.workflows.SelinfNodes.predictor;
import static org.selinf.it.workflows.SelinfNodes.selection;
import static org.selinf.it.workflows.SelinfNodes.selinfReader;
import static org.selinf.it.workflows.SelinfNodes.withDefaultsTwo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.report.CellType;

/** Workflows in which Selective Predictor meets KNIME's partitioners, scorers and model files. */
final class PredictionWorkflows {
    private static final Table PEOPLE = Table.read("examples/blood-pressure.csv");
    private static final String PRESSURE = "systolic_bp";
    private static final String PREDICTED = "Prediction (systolic_bp)";
    private static final String FLAGS = "--response systolic_bp --defaults 2";

    private PredictionWorkflows() {}

    static CheckedWorkflow numbers() {
        var flow = new CheckedWorkflow("200 rows select, and the other 50 are predicted at 90% and scored.");
        Predicted predicted = Predicted.of(PEOPLE.slice(0, 200), FLAGS, PEOPLE.slice(200, 250))
                .with("--level 0.9");
        Table expected = predicted.numbers(PRESSURE);
        Node split = flow.add(firstRows(200), flow.table("people", PEOPLE));
        Node model = flow.add(withDefaultsTwo(selection(PRESSURE)), split);
        Node rows = flow.add(predictor().set("confidencePercent", 90.0), model, split.out(2));
        flow.expect("predictions", rows, expected);
        Table again =
                predicted.with("").numbers(PRESSURE).column("CI Lower (systolic_bp)", "CI Lower (systolic_bp) (#1)");
        flow.expect("predicted again, at 95%", flow.add(predictor(), model, rows), again, again.names());
        Node unfit = flow.table(
                "age as text",
                PEOPLE.slice(0, 1)
                        .only(PEOPLE.names().stream()
                                .filter(name -> !name.equals("age"))
                                .toList())
                        .withColumn("age", CellType.TEXT, "old"));
        flow.refuses(flow.add(predictor(), model, unfit), "'age' must hold numbers");
        flow.expect("equation", rows.out(2), predicted.equation());
        flow.expect("scores", flow.add(numericScorer(PRESSURE, PREDICTED), rows), scores(expected));
        return flow;
    }

    /** The rows of Numeric Scorer. */
    private static Table scores(Table rows) {
        double[] y = rows.numbers(PRESSURE);
        double[] errors = errors(rows);
        double mean = Arrays.stream(y).sum() / y.length;
        double squared = squaredError(rows);
        double explained = 1
                - squared
                        / Arrays.stream(y)
                                .map(value -> (value - mean) * (value - mean))
                                .sum();
        return Table.ofNumbers(
                PREDICTED,
                explained,
                Arrays.stream(errors).map(Math::abs).sum() / y.length,
                squared / y.length,
                Math.sqrt(squared / y.length),
                Arrays.stream(errors).sum() / y.length,
                IntStream.range(0, y.length)
                                .mapToDouble(row -> Math.abs(errors[row] / y[row]))
                                .sum()
                        / y.length,
                explained);
    }

    private static double[] errors(Table rows) {
        double[] y = rows.numbers(PRESSURE);
        double[] predicted = rows.numbers(PREDICTED);
        return IntStream.range(0, y.length)
                .mapToDouble(row -> predicted[row] - y[row])
                .toArray();
    }

    private static double squaredError(Table rows) {
        return Arrays.stream(errors(rows)).map(error -> error * error).sum();
    }

    static CheckedWorkflow classes() {
        var flow = new CheckedWorkflow("400 rows select, and the other 100 go to Scorer and ROC Curve.");
        Table expected = Predicted.of(CHURN.slice(0, 400), "--response churned --defaults 2", CHURN.slice(400, 500))
                .classes("churned", "yes", "no");
        Node split = flow.add(firstRows(400), flow.table("customers", CHURN));
        Node rows = flow.add(predictor(), flow.add(withDefaultsTwo(selection("churned")), split), split.out(2));
        flow.expect("predictions", rows, expected);
        flow.expect(
                "confusion",
                flow.add(scorer("churned", "Prediction (churned)"), rows),
                ScoringWorkflows.confusion(expected, "churned", List.of("no", "yes")));
        flow.expect(
                "area",
                flow.add(rocCurve("churned", "yes", "P (churned=yes)"), rows),
                Table.ofNumbers("Area Under Curve", area(expected)));
        return flow;
    }

    /** The share of pairs in which the event has the higher probability, a tie counting half. */
    private static double area(Table rows) {
        double[] others = rows.where("churned", "no").numbers("P (churned=yes)");
        return Arrays.stream(rows.where("churned", "yes").numbers("P (churned=yes)"))
                .flatMap(event -> Arrays.stream(others).map(other -> (1 + Math.signum(event - other)) / 2))
                .average()
                .orElseThrow();
    }

    static CheckedWorkflow crossValidation() {
        var flow = new CheckedWorkflow("Selection and prediction inside two folds of cross-validation.");
        Table first = Predicted.of(PEOPLE.slice(125, 250), FLAGS, PEOPLE.slice(0, 125))
                .numbers(PRESSURE);
        Table second = Predicted.of(PEOPLE.slice(0, 125), FLAGS, PEOPLE.slice(125, 250))
                .numbers(PRESSURE);
        Node folds = flow.add(crossValidationStart(2), flow.table("people", PEOPLE));
        Node rows = flow.add(predictor(), flow.add(withDefaultsTwo(selection(PRESSURE)), folds), folds.out(2));
        Node all = flow.add(crossValidationEnd(PRESSURE, PREDICTED), rows);
        flow.expect("predictions", all, first.followedBy(second));
        String total = "Total squared error";
        flow.expect(
                "fold errors",
                all.out(2),
                Table.ofNumbers(total, squaredError(first), squaredError(second)),
                List.of(total));
        return flow;
    }

    static CheckedWorkflow selinfFile() {
        var flow = new CheckedWorkflow(
                "A model of the command line is read, written by Model Writer, and read again in both ways.");
        Predicted predicted = Predicted.of(PEOPLE, FLAGS, PEOPLE.slice(0, 10));
        Table expected = predicted.numbers(PRESSURE);
        flow.dataFile("pressure.selinf", predicted.model());
        Node rows = flow.table("people", predicted.rows());
        Node model = flow.add(selinfReader("pressure.selinf"));
        flow.expect(
                "intervals",
                flow.add(pivot(), model),
                Reference.of(PEOPLE, "run " + FLAGS).intervals());
        flow.expect("predictions", flow.add(predictor(), model, rows), expected);
        Node writer = flow.add(modelWriter("pressure.model"), model);
        Node byKnime = flow.addAfter(writer.out(0), modelReader("pressure.model"));
        Node byEngine = flow.addAfter(writer.out(0), selinfReader("pressure.model"));
        flow.expect("after Model Reader", flow.add(predictor(), byKnime, rows), expected);
        flow.expect("after Selection Model Reader", flow.add(predictor(), byEngine, rows), expected);
        return flow;
    }
}
