package org.selinf.engine.run;

/** A solver stopped short of its tolerance, so there is no number to report. */
public final class ConvergenceException extends AnalysisException {
    private static final long serialVersionUID = 1L;

    public ConvergenceException(String message) {
        super(message, null);
    }
}
