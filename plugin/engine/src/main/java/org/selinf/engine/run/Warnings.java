package org.selinf.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a list of warnings into the one message that a node can show. */
public final class Warnings {
    private Warnings() {}

    /** Empty for no warnings, the warning itself for one, and a counted list for several. Repeats count once. */
    public static Optional<String> merge(List<String> warnings) {
        List<String> distinct = warnings.stream().distinct().toList();
        if (distinct.size() < 2) {
            return distinct.stream().findFirst();
        }
        return Optional.of(IntStream.range(0, distinct.size())
                .mapToObj(i -> "(" + (i + 1) + ") " + distinct.get(i))
                .collect(Collectors.joining(" ", distinct.size() + " warnings: ", "")));
    }
}
