package org.selinf.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.function.Consumer;
import org.selinf.engine.run.InputException;

/** A file that is read several times, and must not change meanwhile. */
final class Source {
    private static final int SIGNATURE_BYTES = 4096;

    private final Path path;
    private final String name;
    private final Consumer<String> notes;
    private final long size;
    private final FileTime modified;
    private final Encoding encoding;

    Source(Path path, String name, Optional<Charset> charset, Consumer<String> notes) throws IOException {
        this.path = path;
        this.name = name;
        this.notes = notes;
        size = Files.size(path);
        modified = Files.getLastModifiedTime(path);
        try (InputStream in = Files.newInputStream(path)) {
            encoding = Encoding.of(in.readNBytes(SIGNATURE_BYTES), charset, name);
        }
    }

    Decoder open() throws IOException {
        checkUnchanged();
        InputStream in = Files.newInputStream(path);
        try {
            in.skipNBytes(encoding.markLength());
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return new Decoder(
                in,
                encoding,
                () -> note("it is not all UTF-8, so the rest is read as Windows-1252. If names look wrong, "
                        + "give the code page, such as --encoding windows-1251."));
    }

    void checkUnchanged() throws IOException {
        if (Files.size(path) != size || !Files.getLastModifiedTime(path).equals(modified)) {
            throw error("the file changed while it was being read. Run again once it is complete.");
        }
    }

    long size() {
        return size;
    }

    Charset charset() {
        return encoding.charset();
    }

    /** Tells the user of a choice that was made for them. */
    void note(String text) {
        notes.accept(name + ": " + text);
    }

    InputException error(String cause) {
        return new InputException(name + ": " + cause);
    }

    InputException error(long line, String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }
}
