package org.selinf.engine;

import java.io.Serializable;
import java.util.List;
import org.selinf.engine.internal.check.PredictionChecks;

/** What became of a run of predicted rows. Immutable; its serial form is for the machines of one cluster, not for keeping. */
public final class PredictionCounts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long rows;
    private final PredictionChecks checks = new PredictionChecks();

    PredictionCounts(long rows, PredictionChecks... runs) {
        this.rows = rows;
        for (PredictionChecks run : runs) {
            checks.add(run);
        }
    }

    /** Of these rows and those that follow them. */
    public PredictionCounts plus(PredictionCounts later) {
        return new PredictionCounts(rows + later.rows, checks, later.checks);
    }

    public long rows() {
        return rows;
    }

    /** The rows that have no prediction. */
    public long missing() {
        return checks.unpredicted();
    }

    /** Those about these rows; the selection has its own. */
    public List<String> warnings() {
        return checks.warnings(rows);
    }
}
