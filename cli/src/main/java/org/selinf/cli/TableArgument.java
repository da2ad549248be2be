package org.selinf.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The table of a selection on this machine. */
final class TableArgument {
    @Parameters(paramLabel = "DATA.csv", description = "The table, or - for standard input.")
    private Path path;

    Path path() {
        return path;
    }
}
