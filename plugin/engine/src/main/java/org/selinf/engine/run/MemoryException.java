package org.selinf.engine.run;

/** A step does not fit the memory that the analysis may use. With more, it may succeed. */
public final class MemoryException extends InputException {
    private static final long serialVersionUID = 1L;

    public MemoryException(String message) {
        super(message);
    }

    public MemoryException(String message, Throwable cause) {
        super(message, cause);
    }
}
