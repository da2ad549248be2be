package org.selinf.engine.report;

import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.Estimate;

/** The two accounts that every report sets side by side. */
enum Method {
    SELECTIVE("Selective", "allows for the selection", Ink.SELECTIVE, 2.5),
    NAIVE("Naive", "ignores the selection", Ink.NAIVE, 1.5);

    private final String label;
    private final String meaning;
    private final Ink ink;
    private final double thickness;

    Method(String label, String meaning, Ink ink, double thickness) {
        this.label = label;
        this.meaning = meaning;
        this.ink = ink;
        this.thickness = thickness;
    }

    Estimate of(Row row) {
        return this == SELECTIVE ? row.selective() : row.naive();
    }

    Coverage of(CoverageResult result) {
        return this == SELECTIVE ? result.selective() : result.naive();
    }

    String label() {
        return label;
    }

    String legend() {
        return label + ": " + meaning;
    }

    Ink ink() {
        return ink;
    }

    double thickness() {
        return thickness;
    }
}
