package org.selinf.engine.run;

/** The stages of an analysis, in the order in which they occur. */
public enum Phase {
    READING("Reading the table"),
    TUNING("Estimating the noise and the penalty"),
    SELECTING("Selecting variables"),
    REFITTING("Refitting the selected model"),
    INFERRING("Adjusting for selection"),
    SIMULATING("Simulating responses");

    private final String label;

    Phase(String label) {
        this.label = label;
    }

    /** A few words for a progress line. */
    public String label() {
        return label;
    }
}
