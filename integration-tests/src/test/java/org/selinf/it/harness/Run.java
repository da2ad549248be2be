package org.selinf.it.harness;

import java.nio.file.Path;

/** A finished KNIME process, with its standard output and error together, and the file that keeps them. */
public record Run(int exitCode, String output, Path log) {
    private static final int SHOWN_CHARACTERS = 6000;

    public Run requireSuccess() {
        if (exitCode != 0) {
            throw new AssertionError(this);
        }
        return this;
    }

    @Override
    public String toString() {
        return "KNIME exited with " + exitCode + ". The end of " + log + ":\n"
                + output.substring(Math.max(0, output.length() - SHOWN_CHARACTERS));
    }
}
