package org.selinf.cli;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.cli.csv.DecimalMark;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.RowSource;
import picocli.CommandLine.Option;

/** The flags that settle how a table is read. */
final class CsvFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251. Default: detected.")
    private Charset encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "One character, or tab. Default: detected.")
    private Character delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark. Default: detected.")
    private DecimalMark decimal;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of the column names. Default: detected.")
    private Integer headerLine;

    @Option(
            names = "--text",
            paramLabel = "a,b",
            description = "Columns that are categories, even if they hold numbers.")
    private List<String> text;

    @Option(names = "--na", paramLabel = "a,b", description = "What marks a missing cell, in place of NA and the like.")
    private List<String> missing;

    CsvOptions options() {
        if (headerLine != null && headerLine < 1) {
            throw new InputException("--header-line counts from 1, so it cannot be " + headerLine + ".");
        }
        return new CsvOptions(
                Optional.ofNullable(encoding),
                Optional.ofNullable(delimiter),
                Optional.ofNullable(decimal),
                headerLine == null ? OptionalInt.empty() : OptionalInt.of(headerLine),
                Optional.ofNullable(missing).map(values -> Set.copyOf(NameLists.split("--na", values, List.of()))));
    }

    boolean anyGiven() {
        return text != null || !options().equals(CsvOptions.DETECT);
    }

    RowSource table(CsvFile file, Collection<String> excluded) {
        return file.table(NameLists.split("--text", text == null ? List.of() : text, file.names()), excluded);
    }
}
