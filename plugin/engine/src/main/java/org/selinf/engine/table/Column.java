package org.selinf.engine.table;

import java.util.Objects;

/** A column of a {@link RowSource}. */
public record Column(String name, ColumnType type) {
    public Column {
        Objects.requireNonNull(name);
        Objects.requireNonNull(type);
    }
}
