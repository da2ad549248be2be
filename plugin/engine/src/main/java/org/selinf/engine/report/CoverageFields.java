package org.selinf.engine.report;

import static org.selinf.engine.report.Field.integer;
import static org.selinf.engine.report.Field.number;
import static org.selinf.engine.report.Field.text;

import java.util.List;
import java.util.OptionalInt;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;

/** The columns of the coverage table. */
final class CoverageFields {
    record Outcome(Method method, CoverageResult check) {
        Coverage figures() {
            return method.of(check);
        }
    }

    static final List<Field<Outcome>> COVERAGE = List.of(
            text("method", "Method", m -> Names.of(m.method())),
            number("coverage", "Coverage", m -> m.figures().coverage()),
            number("mean_length", "Mean Length", m -> m.figures().meanLength()),
            integer("intervals", "Intervals", m -> OptionalInt.of(m.figures().intervals())),
            number("simulation_error", "Simulation Error", m -> m.figures().simulationError()),
            number("missed_below", "Missed Below", m -> m.figures().missedBelow()),
            number("missed_above", "Missed Above", m -> m.figures().missedAbove()),
            number(
                    "mean_length_in_std_errors",
                    "Mean Length (Std. Err.)",
                    m -> m.figures().meanLengthInStdErrors()),
            number("bias_in_std_errors", "Bias (Std. Err.)", m -> m.figures().bias()),
            number("level", "Level", m -> m.check().inference().level()),
            text("truth", "Truth", m -> Names.of(m.check().options().truth())),
            integer(
                    "replications",
                    "Replications",
                    m -> OptionalInt.of(m.check().options().replications())));

    private CoverageFields() {}

    static List<Outcome> methods(CoverageResult result) {
        return List.of(new Outcome(Method.SELECTIVE, result), new Outcome(Method.NAIVE, result));
    }
}
