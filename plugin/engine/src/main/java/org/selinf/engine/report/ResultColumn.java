package org.selinf.engine.report;

/**
 * A column of a {@link ResultTable}.
 *
 * @param key its snake_case name in CSV and JSON
 * @param label its name in KNIME
 */
public record ResultColumn(String key, String label, CellType type) {}
