package org.selinf.engine.run;

/** The table has missing cells, and their rows may not be dropped. A caller can add its own words for the ways out. */
public final class MissingCellsException extends InputException {
    private static final long serialVersionUID = 1L;

    public MissingCellsException(String message) {
        super(message);
    }
}
