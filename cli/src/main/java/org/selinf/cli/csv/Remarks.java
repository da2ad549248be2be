package org.selinf.cli.csv;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.selinf.engine.run.InputException;

/**
 * The errors and notes of one pass. A thread that reads ahead does not know its line numbers, nor whether a fault comes
 * earlier. So its remarks are tentative: it gives up instead of making one, and the rows are read again in their turn.
 */
final class Remarks {
    /** What a pass notes only once. */
    enum Topic {
        WINDOWS_BYTES,
        THOUSANDS,
        QUOTED_ROWS
    }

    /** Thrown in place of a tentative remark. */
    static final class Deferred extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Deferred() {
            super(null, null, false, false);
        }
    }

    private final Source source;
    private final Set<Topic> noted;
    private final boolean tentative;

    Remarks(Source source) {
        this(source, ConcurrentHashMap.newKeySet(), false);
    }

    private Remarks(Source source, Set<Topic> noted, boolean tentative) {
        this.source = source;
        this.noted = noted;
        this.tentative = tentative;
    }

    Remarks tentative() {
        return new Remarks(source, noted, true);
    }

    Source source() {
        return source;
    }

    /** Whether the topic comes up for the first time, and so is to be noted. */
    boolean raise(Topic topic) {
        if (noted.contains(topic)) {
            return false;
        }
        deferIfTentative();
        return noted.add(topic);
    }

    InputException error(long line, String cause) {
        deferIfTentative();
        return source.error(line, cause);
    }

    private void deferIfTentative() {
        if (tentative) {
            throw new Deferred();
        }
    }
}
