package org.selinf.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Covariance;

/** Warnings about a coverage check. */
public final class SimulationChecks {
    private static final int FEW_INTERVALS = 200;

    private SimulationChecks() {}

    /** For weighted survival times. */
    public static Optional<String> oneTimeForCountedRows(String weights, Covariance covariance) {
        return covariance != Covariance.MODEL
                ? Optional.empty()
                : Optional.of(
                        "The simulation draws one time for each row, so this coverage is that of sampling weights. If "
                                + Names.quote(weights)
                                + " counts identical rows, repeat those rows to check the coverage; if not, use the sandwich covariance.");
    }

    /**
     * Lists them.
     *
     * @param failures the message of each replication that gave no answer
     * @param skipped the variables that had no estimate
     */
    public static List<String> of(int replications, List<String> failures, int skipped, int intervals) {
        List<String> warnings = new ArrayList<>();
        if (!failures.isEmpty()) {
            warnings.add(failures.size() + " of " + Names.count(replications, "replication")
                    + " gave no answer and are not counted. The first said: " + failures.get(0));
        }
        if (skipped > 0) {
            warnings.add(
                    "Not counted for having no estimate (separation, exact dependence, or a solver that did not converge): "
                            + Names.count(skipped, "variable") + ".");
        }
        if (intervals < FEW_INTERVALS) {
            warnings.add("The simulation gave only " + Names.count(intervals, "interval")
                    + ", too few to judge the coverage by. Ask for more replications.");
        }
        return warnings;
    }
}
