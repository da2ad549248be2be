package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {
    private ThreadPool() {}

    public int getMaxThreads() {
        throw new UnsupportedOperationException();
    }

    public Future<?> enqueue(Runnable task) {
        throw new UnsupportedOperationException();
    }
}
