package org.selinf.cli.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowSource;

/** A CSV file whose encoding, delimiter and header have been found. It holds no rows and keeps no file open. */
public final class CsvFile {
    private final Source source;
    private final CsvOptions options;
    private final char delimiter;
    private final Header header;

    /**
     * Reads the first lines.
     *
     * @param path a regular file
     * @param name what messages call it
     * @param notes is told of each guess that the user should know about, perhaps more than once
     */
    public CsvFile(Path path, String name, CsvOptions options, Consumer<String> notes) throws IOException {
        this.options = options;
        source = new Source(path, name, options.encoding(), notes);
        Sample sample =
                Sample.detect(source, options.delimiter(), options.headerLine().orElse(1));
        delimiter = sample.delimiter();
        header = Header.find(source, sample, options.headerLine().isPresent());
    }

    public List<String> names() {
        return header.names();
    }

    /**
     * Decides the types of the columns.
     *
     * @param text columns that are categories whatever they hold
     * @param unused columns that will not be read, and so are not looked at; their type is {@link ColumnType#OTHER}
     */
    public RowSource table(Collection<String> text, Collection<String> unused) {
        List<String> names = names();
        Set<String> known = Set.copyOf(names);
        for (String name : text) {
            if (!known.contains(name)) {
                throw source.error("there is no column " + Texts.quote(name) + " to read as text.");
            }
        }
        Set<String> declared = Set.copyOf(text);
        Set<String> skipped = Set.copyOf(unused);
        int[] undecided = IntStream.range(0, names.size())
                .filter(j -> !declared.contains(names.get(j)) && !skipped.contains(names.get(j)))
                .toArray();
        MissingCells missing = new MissingCells(options.missing());
        Survey survey;
        try (Records records = rows()) {
            records.next();
            survey = new Survey(records, header, missing, undecided);
        }
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(new Column(name, declared.contains(name) ? ColumnType.TEXT : ColumnType.OTHER));
        }
        for (int j : undecided) {
            ColumnProfile profile = survey.profile(j);
            columns.set(j, new Column(names.get(j), profile.type()));
            if (profile.type() == ColumnType.TEXT && profile.hasNumbers()) {
                source.note("column " + Texts.quote(names.get(j))
                        + " has some numbers among more words, and is read as categories.");
            }
        }
        Numbers numbers = survey.numbers(options.decimal(), delimiter);
        return new CsvTable(this::rows, source, header, List.copyOf(columns), declared, numbers, missing);
    }

    private Records rows() {
        return new Records(source, delimiter, header.line());
    }
}
