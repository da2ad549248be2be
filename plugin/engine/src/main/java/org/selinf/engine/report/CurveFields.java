package org.selinf.engine.report;

import static org.selinf.engine.report.Field.number;
import static org.selinf.engine.report.Field.text;

import java.util.List;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.InferenceResult;

/** The columns of the tables with one row per point of a curve. */
final class CurveFields {
    record Point(String variable, CurvePoint at) {}

    private static final Field<Point> VARIABLE = text("variable", "Variable", Point::variable);
    private static final Field<Point> VALUE = number("value", "Value", p -> p.at().value());

    static final List<Field<Point>> PIVOT = List.of(
            VARIABLE,
            VALUE,
            number("pivot", "Pivot", p -> p.at().pivot()),
            number("naive_pivot", "Naive Pivot", p -> p.at().naivePivot()));

    static final List<Field<Point>> LIKELIHOOD = List.of(
            VARIABLE,
            VALUE,
            number("log_likelihood", "Log-Likelihood", p -> p.at().logLikelihood()),
            number("naive_log_likelihood", "Naive Log-Likelihood", p -> p.at().naiveLogLikelihood()));

    private CurveFields() {}

    static List<Point> points(InferenceResult result) {
        return result.variables().stream()
                .flatMap(v -> v.curve().stream().map(at -> new Point(v.name(), at)))
                .toList();
    }
}
