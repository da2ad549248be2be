package org.selinf.it.workflows;

import static org.selinf.it.workflows.ScoringNodes.crossValidationEnd;
import static org.selinf.it.workflows.ScoringNodes.crossValidationStart;
import static org.selinf.it.workflows.ScoringNodes.numericScorer;
import static org.selinf.it.workflows.ScoringNodes.scorer;

import java.util.List;
import java.util.stream.Collectors;

/** Workflows around KNIME's cross-validation and scorers. */
final class ScoringWorkflows {
    private ScoringWorkflows() {}

    /** Shows that the builders of {@link ScoringNodes} set the nodes up as they say. */
    static CheckedWorkflow givenPredictions() {
        var flow = new CheckedWorkflow("Given predictions go through two folds of cross-validation, and are scored.");
        Table given = Table.parse("""
                y,guess,class,vote
                2.0,3.0,a,a
                4.0,4.0,a,b
                6.0,4.0,b,b
                8.0,11.0,b,b
                """);
        Node folds = flow.add(crossValidationStart(2), flow.table("predictions", given));
        Node tested = flow.add(crossValidationEnd("y", "guess"), folds.out(2));
        flow.expect("test rows", tested, given);
        flow.expect(
                "fold errors",
                tested.out(2),
                Table.ofNumbers("Total squared error", 1 + 0, 4 + 9),
                List.of("Total squared error"));
        flow.expect("confusion", flow.add(scorer("class", "vote"), tested), Table.parse("a,b\n1,1\n0,2"));
        // The errors are 1, 0, -2 and 3, and the squares of y about its mean add up to 20.
        double explained = 1 - 14 / 20.0;
        double relative = (1 / 2.0 + 2 / 6.0 + 3 / 8.0) / 4;
        Table scores = Table.ofNumbers(
                "guess", explained, 6 / 4.0, 14 / 4.0, Math.sqrt(14 / 4.0), 2 / 4.0, relative, explained);
        flow.expect("scores", flow.add(numericScorer("y", "guess"), tested), scores);
        return flow;
    }

    /** What Scorer counts: a row for each observed class, and a column for each predicted one. */
    static Table confusion(Table rows, String target, List<String> classes) {
        StringBuilder csv = new StringBuilder(String.join(",", classes));
        for (String observed : classes) {
            Table these = rows.where(target, observed);
            csv.append(classes.stream()
                    .map(predicted -> these.where("Prediction (" + target + ")", predicted)
                            .rows()
                            .size())
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", "\n", "")));
        }
        return Table.parse(csv.toString());
    }
}
