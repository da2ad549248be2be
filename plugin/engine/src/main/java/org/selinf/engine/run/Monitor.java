package org.selinf.engine.run;

import java.util.concurrent.CancellationException;

/** Receives progress and asks for cancellation. Both methods are called often, and from several threads. */
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor SILENT = new Monitor() {};

    /**
     * Reports progress.
     *
     * @param fraction how much of this phase is done, from 0 to 1; NaN where that is not known
     */
    default void progress(Phase phase, double fraction) {}

    /** Once true, the analysis ends with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
