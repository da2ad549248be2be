package org.selinf.cli;

import java.util.stream.Stream;

/** Analyses one table under each set of defaults, so that the launcher can archive the classes that either loads. */
public final class Rehearsal {
    private Rehearsal() {}

    /** The arguments are the table and its response. With more threads, Java 17 often crashes as it writes the archive. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Stream.of("1", "2")
                .mapToInt(defaults -> Main.run(
                        Console.system(),
                        "run",
                        args[0],
                        "--response",
                        args[1],
                        "--defaults",
                        defaults,
                        "--threads",
                        "1"))
                .max()
                .orElseThrow());
    }
}
