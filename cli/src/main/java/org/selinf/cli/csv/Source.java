package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.selinf.engine.run.InputException;

/** A file that is read several times, and must not change meanwhile. It may be compressed with gzip. */
final class Source {
    private static final int SIGNATURE_BYTES = 4096;

    private final FileBytes bytes;
    private final String name;
    private final Consumer<String> notes;
    private final boolean compressed;
    private final Encoding encoding;
    private volatile boolean intact;

    /** One reading of the text, as UTF-8 that may not be valid. */
    record Text(InputStream in, SeekableByteChannel file) implements Closeable {
        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    Source(FileBytes bytes, String name, Optional<Charset> charset, Consumer<String> notes) throws IOException {
        this.bytes = bytes;
        this.name = name;
        this.notes = notes;
        try (SeekableByteChannel file = bytes.open()) {
            compressed = Gunzip.isGzip(file);
            try (InputStream in = contents(file)) {
                encoding = Encoding.of(in.readNBytes(SIGNATURE_BYTES), charset, name);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    /** Some whole lines of another source. Only its first line has a byte-order mark. */
    Source(Source whole, FileBytes lines, boolean first) {
        bytes = lines;
        name = whole.name;
        notes = whole.notes;
        compressed = whole.compressed;
        encoding = first ? whole.encoding : new Encoding(whole.encoding.charset(), 0, whole.encoding.assumed());
    }

    /** Whether its line ends and quotes can be found in the bytes as they are. */
    boolean isPlainUtf8() {
        return !compressed && encoding.charset().equals(UTF_8);
    }

    private InputStream contents(SeekableByteChannel file) throws IOException {
        return compressed ? new Gunzip(file) : Channels.newInputStream(file);
    }

    /** A delimiter outside ASCII has two spellings where the encoding is assumed, and is given one. */
    Text open(char delimiter) throws IOException {
        checkUnchanged();
        SeekableByteChannel file = bytes.open();
        try {
            InputStream in = contents(file);
            in.skipNBytes(encoding.markLength());
            boolean ready = encoding.charset().equals(UTF_8) && (delimiter < 0x80 || !encoding.assumed());
            return new Text(ready ? in : new Transcoder(in, encoding, this::noteWindowsBytes), file);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    void checkUnchanged() throws IOException {
        if (bytes.hasChanged()) {
            throw error("the file changed while it was being read. Run again once it is complete.");
        }
    }

    long size() {
        return bytes.size();
    }

    Encoding encoding() {
        return encoding;
    }

    /** Tells the user of a choice that was made for them. */
    void note(String text) {
        notes.accept(name + ": " + text);
    }

    void noteWindowsBytes() {
        note("it is not all UTF-8, so the rest is read as Windows-1252. If names look wrong, "
                + "give the code page, such as --encoding windows-1251.");
    }

    InputException error(String cause) {
        return new InputException(name + ": " + cause);
    }

    /** Damage to a compressed file garbles its rows long before its checksum is reached, so that is looked for first. */
    InputException error(long line, String cause) {
        if (compressed && !intact) {
            try (SeekableByteChannel file = bytes.open();
                    InputStream in = contents(file)) {
                in.transferTo(OutputStream.nullOutputStream());
                intact = true;
            } catch (IOException e) {
                return unreadable(e);
            }
        }
        return new InputException(name + ", line " + line + ": " + cause);
    }

    InputException unreadable(IOException e) {
        return compressed && (e instanceof ZipException || e instanceof EOFException)
                ? damaged(e)
                : error("the file cannot be read (" + e.getMessage() + ").");
    }

    private InputException damaged(IOException e) {
        return error("the gzip file is " + (e instanceof EOFException ? "cut short" : "damaged")
                + ". Download or compress it again.");
    }
}
