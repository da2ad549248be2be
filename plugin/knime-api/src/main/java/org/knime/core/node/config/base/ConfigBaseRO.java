package org.knime.core.node.config.base;

import org.knime.core.node.InvalidSettingsException;

public interface ConfigBaseRO {
    String getString(String key) throws InvalidSettingsException;

    String[] getStringArray(String key) throws InvalidSettingsException;

    boolean containsKey(String key);

    boolean getBoolean(String key, boolean absent);
}
