package org.selinf.engine.internal.simulate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.Estimate;

/**
 * One interval against the truth.
 *
 * @param pivot at the true value
 * @param miss −1 if the interval lies wholly below the truth, 1 if above, else 0
 * @param length in the user's units
 * @param error of the estimate in the direction of the selected sign, in naive standard errors
 */
record Trial(double pivot, int miss, double length, double lengthInStdErrors, double error) {
    static Trial of(Estimate estimate, double truth, double pivot, int sign, double stdError) {
        double length = estimate.upper() - estimate.lower();
        int miss = estimate.upper() < truth ? -1 : estimate.lower() > truth ? 1 : 0;
        return new Trial(
                pivot,
                miss,
                length,
                length / stdError,
                sign == 0 ? Double.NaN : sign * (estimate.value() - truth) / stdError);
    }

    /** Sums up the trials of each replication. The intervals of one replication are dependent, so it is the unit. */
    static Coverage summarise(List<List<Trial>> replications) {
        List<Trial> all = replications.stream().flatMap(List::stream).toList();
        double coverage = mean(all, trial -> trial.miss == 0 ? 1 : 0);
        double squares = 0;
        int used = 0;
        for (List<Trial> trials : replications) {
            double surplus = trials.stream().filter(trial -> trial.miss == 0).count() - coverage * trials.size();
            squares += surplus * surplus;
            used += trials.isEmpty() ? 0 : 1;
        }
        double error = used < 2 ? Double.NaN : Math.sqrt(squares * used / (used - 1)) / all.size();
        return new Coverage(
                all.size(),
                coverage,
                error,
                mean(all, trial -> trial.miss < 0 ? 1 : 0),
                mean(all, trial -> trial.miss > 0 ? 1 : 0),
                mean(all, Trial::length),
                mean(all, Trial::lengthInStdErrors),
                mean(all, Trial::error),
                all.stream().map(Trial::pivot).sorted().toList());
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }
}
