package org.selinf.engine.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the column that a user means. */
public final class ColumnNames {
    private final Set<String> names;

    public ColumnNames(Collection<String> names) {
        this.names = new HashSet<>(names);
    }

    /** The only name that differs from this one in letter case alone; or else the name as it is given. */
    public String match(String name) {
        if (names.contains(name)) {
            return name;
        }
        List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    /** The same for a column, or for the column in {@code column=value}. */
    public String matchVariable(String name) {
        for (int end = name.length(); end >= 0; end = name.lastIndexOf('=', end - 1)) {
            String column = match(name.substring(0, end));
            if (names.contains(column)) {
                return column + name.substring(end);
            }
        }
        return name;
    }
}
