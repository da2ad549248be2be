package org.selinf.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/** One pass over the records of a file that are not blank. Every failure is an {@link InputException}. */
final class Records implements AutoCloseable {
    private final Source source;
    private final RecordBuffer row;
    private final Decoder decoder;
    private final CsvReader<RecordBuffer> reader;
    private final Iterator<RecordBuffer> iterator;
    private long linesToSkip;
    private int keptWidth = Integer.MAX_VALUE;

    Records(Source source, char delimiter, long firstLine) {
        this.source = source;
        row = new RecordBuffer(source);
        try {
            decoder = source.open();
        } catch (IOException e) {
            throw unreadable(e);
        }
        reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(delimiter != ' ')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(Limits.CELL_LENGTH)
                .build(row, decoder);
        iterator = reader.iterator();
        linesToSkip = firstLine - 1;
    }

    /** The current record; the same object throughout. */
    RecordBuffer row() {
        return row;
    }

    /** From here on a record keeps its padding, and one with this many empty cells is not blank. */
    void keepVerbatim(int width) {
        keptWidth = width;
        row.keepPadding();
    }

    boolean next() {
        try {
            if (linesToSkip > 0) {
                skipLines();
            }
            while (iterator.hasNext()) {
                if (iterator.next().length() > 0 || row.size() >= keptWidth && !row.isBlankLine()) {
                    return true;
                }
            }
            source.checkUnchanged();
            return false;
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(e.getCause());
        } catch (CsvParseException e) {
            throw explain(e.getCause());
        }
    }

    private void skipLines() {
        long firstLine = linesToSkip + 1;
        try {
            reader.skipLines(Math.toIntExact(linesToSkip));
        } catch (CsvParseException e) {
            throw source.error("the file ends before line " + firstLine + ".");
        }
        linesToSkip = 0;
    }

    /** The parser wraps whatever is thrown beneath it, and tells its own two complaints apart only by their words. */
    private RuntimeException explain(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (!(cause instanceof CsvParseException)) {
            return (RuntimeException) cause;
        }
        String cell = "cell " + (row.size() + 1);
        if (cause.getMessage().contains("after closing quote")) {
            return row.error(cell + " has text after its closing quote. Close every quoted cell, "
                    + "and write a quote inside one twice.");
        }
        return row.error(cell + " is longer than " + Limits.CELL_LENGTH
                + " characters. Look for a quote that is never closed, or shorten the cell.");
    }

    private InputException unreadable(IOException e) {
        if (e instanceof CharacterCodingException) {
            return source.error(
                    Math.max(1, row.line()),
                    "the text is not valid " + source.charset() + ". Give the file's encoding with --encoding.");
        }
        return source.error("the file cannot be read (" + e.getMessage() + ").");
    }

    double fractionRead() {
        return Math.min(1, (double) decoder.bytesRead() / source.size());
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
