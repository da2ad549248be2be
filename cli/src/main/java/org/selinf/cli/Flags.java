package org.selinf.cli;

import java.util.function.BiFunction;

/** Passes on to the engine only what the user set. */
final class Flags {
    private Flags() {}

    static <O, V> O ifGiven(O options, V value, BiFunction<O, V, O> with) {
        return value == null ? options : with.apply(options, value);
    }
}
