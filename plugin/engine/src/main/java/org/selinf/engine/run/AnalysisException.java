package org.selinf.engine.run;

/** An analysis that cannot give an answer. The message is one line, written for the user, and names the cause. */
public abstract class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AnalysisException(String message, Throwable cause) {
        super(message.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]+", " "), cause);
    }
}
