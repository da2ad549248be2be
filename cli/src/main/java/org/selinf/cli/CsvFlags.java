package org.selinf.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.cli.csv.DecimalMark;
import org.selinf.cli.csv.NamedColumns;
import org.selinf.engine.options.SelectionOptions;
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

    @Option(names = "--no-header", description = "The file has no names; its columns are column1, column2 and so on.")
    private boolean noHeader;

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
        if (headerLine != null && noHeader) {
            throw new InputException("Give --header-line or --no-header, not both.");
        }
        OptionalInt header = headerLine == null ? OptionalInt.empty() : OptionalInt.of(headerLine);
        return new CsvOptions(
                Optional.ofNullable(encoding),
                Optional.ofNullable(delimiter),
                Optional.ofNullable(decimal),
                noHeader ? OptionalInt.of(CsvOptions.NO_HEADER) : header,
                Optional.ofNullable(missing).map(values -> Set.copyOf(NameLists.split("--na", values, List.of()))));
    }

    boolean anyGiven() {
        return text != null || !options().equals(CsvOptions.DETECT);
    }

    /**
     * The table of a selection. A column with a role is read even if it is excluded. Clusters are labels, so they are
     * read as text: a date can name one, and 1.1 is not 1.10.
     */
    RowSource table(CsvFile file, SelectionOptions options) {
        return table(file, options, file::table);
    }

    /** The same for any reader, which is given the columns that are text and those that are not used. */
    <T> T table(
            NamedColumns file, SelectionOptions given, BiFunction<Collection<String>, Collection<String>, T> reader) {
        SelectionOptions options = given.forColumns(file.names());
        List<String> categories = new ArrayList<>(text(file));
        options.cluster().filter(file.names()::contains).ifPresent(categories::add);
        Set<String> unused = new HashSet<>(options.excluded());
        options.roleColumns().forEach(unused::remove);
        return reader.apply(categories, unused);
    }

    /** The columns named by {@code --text}. */
    List<String> text(NamedColumns file) {
        return NameLists.split("--text", text == null ? List.of() : text, file.names());
    }
}
