package org.selinf.engine;

import java.util.function.Supplier;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.MemoryException;

/** Turns running out of memory, where no estimate foresaw it, into an error that says what to do. */
final class Heap {
    private Heap() {}

    static <T> T guard(Supplier<T> analysis) {
        try {
            return analysis.get();
        } catch (OutOfMemoryError e) {
            throw exhausted(e);
        }
    }

    static InputException exhausted(OutOfMemoryError cause) {
        return new MemoryException(
                "The analysis does not fit the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB that Java may use. Raise the heap (-Xmx), or use fewer columns or select fewer variables.",
                cause);
    }
}
