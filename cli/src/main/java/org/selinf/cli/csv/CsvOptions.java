package org.selinf.cli.csv;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the user has said about a file. Whatever is empty is detected.
 *
 * @param headerLine the line of the column names, from 1, or {@link #NO_HEADER}
 * @param missing the spellings of a missing cell, in place of the usual ones
 */
public record CsvOptions(
        Optional<Charset> encoding,
        Optional<Character> delimiter,
        Optional<DecimalMark> decimal,
        OptionalInt headerLine,
        Optional<Set<String>> missing) {
    /** The header line of a file that has none. */
    public static final int NO_HEADER = 0;

    /** Everything is detected. */
    public static final CsvOptions DETECT =
            new CsvOptions(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());
}
