package org.selinf.spark;

import java.util.function.Supplier;
import org.selinf.engine.run.InputException;

/** A task could not read a file. The fault may be the network's, so it is bad input only once Spark stops retrying. */
final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableFile(String message, Throwable cause) {
        super(message, cause);
    }

    /** Runs a Spark job, from the driver. */
    static <T> T asBadInput(Supplier<T> job) {
        try {
            return job.get();
        } catch (Exception e) {
            if (e.getCause() instanceof UnreadableFile unreadable) {
                throw new InputException(unreadable.getMessage(), e);
            }
            throw e;
        }
    }
}
