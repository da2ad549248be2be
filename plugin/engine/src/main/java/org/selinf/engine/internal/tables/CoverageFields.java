package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.integer;
import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.text;

import java.util.List;
import java.util.OptionalInt;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.SafeText;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;

/** The columns of the coverage table. */
public final class CoverageFields {
    public record MethodCoverage(Method method, CoverageResult check) {
        Coverage figures() {
            return method.of(check);
        }
    }

    public static final List<Field<MethodCoverage>> COVERAGE = List.of(
            text("method", "Method", m -> SafeText.of(m.method())),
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
            text("truth", "Truth", m -> SafeText.of(m.check().options().truth())),
            integer(
                    "replications",
                    "Replications",
                    m -> OptionalInt.of(m.check().options().replications())));

    private CoverageFields() {}

    public static List<MethodCoverage> methods(CoverageResult result) {
        return List.of(new MethodCoverage(Method.SELECTIVE, result), new MethodCoverage(Method.NAIVE, result));
    }
}
