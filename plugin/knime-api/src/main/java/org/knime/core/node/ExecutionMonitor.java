package org.knime.core.node;

public class ExecutionMonitor {
    public ExecutionMonitor() {
        throw new UnsupportedOperationException();
    }

    public void checkCanceled() throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }

    public void setProgress(double fraction, String message) {
        throw new UnsupportedOperationException();
    }

    public ExecutionMonitor createSubProgress(double share) {
        throw new UnsupportedOperationException();
    }
}
