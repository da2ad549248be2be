package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;

/**
 * A variable with what the rest of the result says about it.
 *
 * @param ratioName what the exponential of a coefficient is called; empty where it has no meaning
 * @param grouped whether it is one of several levels that are shown under their column
 */
public record Effect(VariableResult variable, Verdict verdict, Optional<String> ratioName, boolean grouped) {
    public static List<Effect> of(InferenceResult result) {
        Optional<String> ratio = ResponseWording.ratio(result.selection());
        Map<String, Long> levels = result.variables().stream()
                .filter(v -> v.reference().isPresent())
                .collect(Collectors.groupingBy(VariableResult::column, Collectors.counting()));
        return result.variables().stream()
                .map(v ->
                        new Effect(v, Verdict.of(v, result.options()), ratio, levels.getOrDefault(v.column(), 0L) > 1))
                .toList();
    }

    /** The level alone under a {@link #heading}; otherwise the name, any reference, and the role unless it was selected. */
    public String label() {
        String prefix = variable.column() + "=";
        if (grouped) {
            return variable.name().startsWith(prefix) ? variable.name().substring(prefix.length()) : variable.name();
        }
        return annotated(variable.name());
    }

    /** The column and its reference level, if this is one of a group. */
    public Optional<String> heading() {
        return grouped ? Optional.of(annotated(variable.column())) : Optional.empty();
    }

    private String annotated(String name) {
        List<String> notes = new ArrayList<>();
        variable.reference().ifPresent(level -> notes.add("against " + level));
        notes.addAll(
                switch (variable.role()) {
                    case SELECTED -> List.of();
                    case ALWAYS -> List.of("always in");
                    case ADDED -> List.of("added");
                });
        return notes.isEmpty() ? name : name + " (" + String.join("; ", notes) + ")";
    }

    public Estimate naive() {
        return variable.naive();
    }

    public Estimate selective() {
        return variable.selective();
    }

    /** The selective estimate as a multiple of the naive one. */
    public double retained() {
        return selective().value() / naive().value();
    }

    public boolean losesHalf() {
        return retained() < 0.5;
    }

    /** NaN where the family has no ratio, and where a double cannot hold it. */
    public double ratio(double coefficient) {
        double ratio = Math.exp(coefficient);
        return ratioName.isPresent() && ratio >= Double.MIN_NORMAL && Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    /** The estimate's ratio, rounded for reading. */
    public String ratioText(Estimate estimate) {
        double ratio = ratio(estimate.value());
        return Figures.number(ratio, Figures.digits(ratio, ratio(estimate.upper()) - ratio(estimate.lower())));
    }

    public String ratioInterval(Estimate estimate) {
        return Figures.interval(ratio(estimate.lower()), ratio(estimate.upper()));
    }
}
