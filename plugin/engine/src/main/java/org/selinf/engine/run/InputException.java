package org.selinf.engine.run;

/** The table, an option or a model file cannot be used as it is. */
public sealed class InputException extends AnalysisException permits MissingCellsException, MemoryException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message, null);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
