package org.selinf.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.function.Consumer;

/** The reader's notes, the first of each kind: every piece of every file would repeat them with its own line and cell. */
final class Notes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final LinkedHashMap<String, String> byKind = new LinkedHashMap<>();

    /** Takes the notes about one file. */
    Consumer<String> about(String file) {
        return note -> byKind.putIfAbsent(note.replace(file, "").replaceAll("'.*'|-?\\d+", ""), note);
    }

    void addAll(Notes later) {
        later.byKind.forEach(byKind::putIfAbsent);
    }

    void tell(Consumer<String> listener) {
        byKind.values().forEach(listener);
    }
}
