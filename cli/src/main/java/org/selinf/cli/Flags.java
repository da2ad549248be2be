package org.selinf.cli;

import java.util.Collection;
import java.util.function.BiFunction;
import org.selinf.cli.csv.Texts;

/** Passes on to the engine only what the user set. */
final class Flags {
    private Flags() {}

    /** A column's name as the reader spells it. */
    static String name(String typed) {
        return Texts.name(typed.strip());
    }

    /** Whether the text is the name of a column, in any letter case. */
    static boolean isColumn(String typed, Collection<String> columns) {
        return columns.stream().anyMatch(name(typed)::equalsIgnoreCase);
    }

    static <O, V> O ifGiven(O options, V value, BiFunction<O, V, O> with) {
        return value == null ? options : with.apply(options, value);
    }
}
