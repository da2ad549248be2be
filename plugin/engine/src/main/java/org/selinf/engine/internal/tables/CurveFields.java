package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.text;

import java.util.List;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.InferenceResult;

/** The columns of the tables with one row per point of a curve. */
public final class CurveFields {
    public record VariablePoint(String variable, CurvePoint at) {}

    private static final Field<VariablePoint> VARIABLE = text("variable", "Variable", VariablePoint::variable);
    private static final Field<VariablePoint> VALUE = number("value", "Value", p -> p.at().value());

    public static final List<Field<VariablePoint>> PIVOT = List.of(
            VARIABLE,
            VALUE,
            number("pivot", "Pivot", p -> p.at().pivot()),
            number("naive_pivot", "Naive Pivot", p -> p.at().naivePivot()));

    public static final List<Field<VariablePoint>> LIKELIHOOD = List.of(
            VARIABLE,
            VALUE,
            number("log_likelihood", "Log-Likelihood", p -> p.at().logLikelihood()),
            number("naive_log_likelihood", "Naive Log-Likelihood", p -> p.at().naiveLogLikelihood()));

    private CurveFields() {}

    public static List<VariablePoint> points(InferenceResult result) {
        return result.variables().stream()
                .flatMap(v -> v.curve().stream().map(at -> new VariablePoint(v.name(), at)))
                .toList();
    }
}
