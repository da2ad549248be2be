package org.selinf.engine.internal.wording;

import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.Estimate;

/** The two accounts that every report sets side by side. */
public enum Method {
    SELECTIVE("Selective", "allows for the selection"),
    NAIVE("Naive", "ignores the selection");

    private final String label;
    private final String meaning;

    Method(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public Estimate of(Effect row) {
        return this == SELECTIVE ? row.selective() : row.naive();
    }

    public Coverage of(CoverageResult result) {
        return this == SELECTIVE ? result.selective() : result.naive();
    }

    public String label() {
        return label;
    }

    public String legend() {
        return label + ": " + meaning;
    }
}
