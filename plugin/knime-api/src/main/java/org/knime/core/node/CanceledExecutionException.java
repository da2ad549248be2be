package org.knime.core.node;

@SuppressWarnings("serial")
public class CanceledExecutionException extends Exception {
    public CanceledExecutionException() {
        throw new UnsupportedOperationException();
    }
}
