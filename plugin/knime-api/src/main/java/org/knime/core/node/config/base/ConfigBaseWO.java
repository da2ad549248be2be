package org.knime.core.node.config.base;

public interface ConfigBaseWO {
    void addString(String key, String value);

    void addStringArray(String key, String... values);

    void addBoolean(String key, boolean value);
}
