package org.knime.core.node;

@SuppressWarnings("serial")
public class InvalidSettingsException extends Exception {
    public InvalidSettingsException(String message, Throwable cause) {
        throw new UnsupportedOperationException();
    }
}
