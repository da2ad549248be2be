package org.selinf.cli.csv;

import java.io.Serializable;
import java.util.function.IntFunction;

/** A {@link Tally} of pieces of several files. The high bits of its line numbers say which file. */
public final class CsvTally implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LINE_BITS = 40;

    private final Tally tally;

    /** Of no rows. */
    public CsvTally(CsvTypes types) {
        tally = new Tally(types.names().size());
    }

    CsvTally(CsvTypes types, Tally piece, int file) {
        this(types);
        tally.append(piece, (long) file << LINE_BITS);
    }

    public void append(CsvTally later) {
        tally.append(later.tally, 0);
    }

    /** Refuses a table of just these rows if it has a fault that only its end can show. */
    public void check(CsvTypes types, IntFunction<CsvFile> files) {
        tally.check(
                files.apply(0).table(types),
                (line, cause) -> files.apply((int) (line >> LINE_BITS))
                        .table(types)
                        .source()
                        .error(line & (1L << LINE_BITS) - 1, cause));
    }
}
