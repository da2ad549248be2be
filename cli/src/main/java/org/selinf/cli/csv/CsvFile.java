package org.selinf.cli.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowSource;

/** A CSV file whose encoding, delimiter and header have been found. It holds no rows and keeps no file open. */
public final class CsvFile implements NamedColumns {
    private final Source source;
    private final CsvOptions options;
    private final char delimiter;
    private final Header header;
    private final int rowBytes;

    /**
     * Reads the first lines.
     *
     * @param path a regular file
     * @param name what messages call it
     * @param notes is told of each guess that the user should know about, perhaps more than once
     */
    public CsvFile(Path path, String name, CsvOptions options, Consumer<String> notes) throws IOException {
        this(FileBytes.of(path), name, options, notes);
    }

    /** The same for a file that lies elsewhere. */
    public CsvFile(FileBytes bytes, String name, CsvOptions options, Consumer<String> notes) throws IOException {
        this.options = options;
        source = new Source(bytes, name, options.encoding(), notes);
        Sample sample = Sample.detect(
                source, options.delimiter(), Math.max(1, options.headerLine().orElse(1)));
        delimiter = sample.delimiter();
        header = Header.find(source, sample, options.headerLine());
        rowBytes = Math.max(header.width(), sample.rowBytes());
    }

    @Override
    public List<String> names() {
        return header.names();
    }

    @Override
    public void checkHeaderHas(String name) {
        if (names().stream().noneMatch(name::equalsIgnoreCase)) {
            header.refuseIfLikeData(source, "there is no column " + Texts.quote(name));
        }
    }

    /**
     * Decides the types of the columns.
     *
     * @param text columns that are categories whatever they hold
     * @param unused columns that will not be read, and so are not looked at; their type is {@link ColumnType#OTHER}
     */
    public RowSource table(Collection<String> text, Collection<String> unused) {
        return table(types(text, unused, Collections.emptyIterator()));
    }

    /** Decides as {@link #table} does, for a table whose rows go on in further files, each with the same header. */
    public CsvTypes types(Collection<String> text, Collection<String> unused, Iterator<CsvFile> further) {
        if (header.hasRowNames()) {
            source.note("the first column has no name, so it is taken as row names and left out.");
        }
        Set<String> declared = declared(text);
        Set<String> skipped = Set.copyOf(unused);
        header.refuseRepeated(source, name -> !skipped.contains(name));
        Predicate<String> undecided = name -> !declared.contains(name) && !skipped.contains(name);
        Survey survey = survey(undecided, true);
        while (!survey.isDone() && further.hasNext()) {
            CsvFile next = further.next();
            next.requireNames(names());
            try (Pass pass = next.head()) {
                survey.goOn(pass, next.header);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (String name : names()) {
            ColumnType type = declared.contains(name) ? ColumnType.TEXT : ColumnType.OTHER;
            if (undecided.test(name)) {
                ColumnProfile profile = survey.profile(columns.size());
                type = profile.type();
                if (type == ColumnType.TEXT && profile.hasNumbers()) {
                    source.note("column " + Texts.quote(name)
                            + " has some numbers among more words, and is read as categories.");
                }
            }
            columns.add(new Column(name, type));
        }
        Numbers numbers = survey.numbers(options.decimal(), delimiter);
        return new CsvTypes(
                names(), columns.stream().map(Column::type).toList(), declared, numbers.mark(), numbers.isCertain());
    }

    /** Whether {@link #piece} can start at a later line than the first. */
    public boolean canBeCut() {
        return source.isPlainUtf8();
    }

    /** The line below the header. */
    public long firstRowLine() {
        return header.nextLine();
    }

    /**
     * Starts a pass over some of this file's bytes, which must be whole records.
     *
     * @param firstLine 1, for a piece that holds the header, or one past {@link #firstRowLine}
     * @param last whether the file ends with them
     */
    public CsvPiece piece(CsvTypes types, FileBytes bytes, long firstLine, boolean last) {
        requireNames(types.names());
        return new CsvPiece(types, table(new Source(source, bytes, firstLine == 1), types), firstLine, last);
    }

    private void requireNames(List<String> first) {
        if (!names().equals(first)) {
            throw source.error(
                    "its column names are not those of the first file, in the same order. Give every file the same header.");
        }
    }

    CsvTable table(CsvTypes types) {
        return table(source, types);
    }

    private CsvTable table(Source rows, CsvTypes types) {
        return table(
                rows,
                types.columns(),
                types.declaredText(),
                new Numbers(types.mark(), types.certain()),
                "name the column with --exclude, or with --text if it holds categories");
    }

    private CsvTable table(
            Source rows, List<Column> columns, Set<String> declared, Numbers numbers, String otherRemedy) {
        return new CsvTable(
                rows,
                delimiter,
                header,
                rowBytes,
                List.copyOf(columns),
                declared,
                numbers,
                missing(),
                otherRemedy,
                new RowLines());
    }

    /**
     * The file as rows to predict. It may be a single row, so what a model needs says more than the cells do.
     *
     * @param text as for {@link #table}
     * @param needed the columns that a model reads. One that it needs as text is text, whatever it holds
     * @param optional numeric columns that are read if the file has them
     * @param observed optional columns of the given types, in which a cell that cannot be read is only missing
     */
    public NewRows newRows(
            Collection<String> text, List<Column> needed, Collection<String> optional, List<Column> observed) {
        Set<String> declared = new HashSet<>(declared(text));
        Set<String> numeric = new HashSet<>(optional);
        Stream.concat(needed.stream(), observed.stream())
                .forEach(column -> (column.type() == ColumnType.TEXT ? declared : numeric).add(column.name()));
        numeric.removeAll(declared);
        Set<String> lenient = observed.stream().map(Column::name).collect(Collectors.toSet());
        Set<String> read = new HashSet<>(optional);
        Stream.concat(needed.stream(), observed.stream()).forEach(column -> read.add(column.name()));
        header.refuseRepeated(source, read::contains);
        Survey survey = survey(numeric::contains, true);
        List<Column> columns = new ArrayList<>();
        for (String name : names()) {
            ColumnType type = declared.contains(name) ? ColumnType.TEXT : ColumnType.OTHER;
            if (numeric.contains(name)) {
                ColumnProfile profile = survey.profile(columns.size());
                type = lenient.contains(name) || profile.hasOnlyPlaceholders() ? ColumnType.NUMBER : profile.type();
            }
            columns.add(new Column(name, type));
        }
        Survey evidence = survey.showsMark() ? survey : survey(name -> !declared.contains(name), false);
        Numbers numbers = evidence.numbers(options.decimal(), delimiter);
        return new NewRows(
                table(source, columns, declared, numbers, "give it to --na if it marks a missing value"), lenient);
    }

    private Set<String> declared(Collection<String> text) {
        Set<String> known = Set.copyOf(names());
        for (String name : text) {
            if (!known.contains(name)) {
                throw source.error("there is no column " + Texts.quote(name) + " to read as text.");
            }
        }
        return Set.copyOf(text);
    }

    private MissingCells missing() {
        return new MissingCells(options.missing());
    }

    private Pass head() {
        return new Pass(source, delimiter, DecimalMark.POINT, header.nextLine());
    }

    private Survey survey(Predicate<String> wanted, boolean needed) {
        List<String> names = names();
        int[] columns = IntStream.range(0, names.size())
                .filter(j -> wanted.test(names.get(j)))
                .toArray();
        try (Pass pass = head()) {
            return new Survey(pass, header, missing(), columns, needed);
        }
    }
}
