package org.selinf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.run.InputException;

/** Opens the files that a command reads. A table that can be read only once is copied to a temporary file first. */
final class Inputs implements AutoCloseable {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final Console console;
    private final List<Path> copies = new ArrayList<>();

    Inputs(Console console) {
        this.console = console;
    }

    CsvFile csv(Path path, CsvOptions options) {
        try {
            boolean rereadable = !path.equals(STANDARD_INPUT) && Files.isRegularFile(path) && !isDescriptor(path);
            return new CsvFile(rereadable ? path : copy(path), name(path), options, console::warn);
        } catch (IOException e) {
            throw FileErrors.cannot("read " + name(path), e);
        }
    }

    SelectionModel model(Path path) {
        try (InputStream in = open(path)) {
            return SelectionModel.read(in);
        } catch (IOException e) {
            throw FileErrors.cannot("read " + name(path), e);
        } catch (InputException e) {
            throw new InputException(name(path) + ": " + e.getMessage(), e);
        }
    }

    /** On some systems these share one position among all who open them. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/dev/stdin") || path.startsWith("/dev/fd");
    }

    private static String name(Path path) {
        return path.equals(STANDARD_INPUT) ? "standard input" : path.toString();
    }

    private InputStream open(Path path) throws IOException {
        if (path.equals(STANDARD_INPUT)) {
            return console.in();
        }
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        return Files.newInputStream(path);
    }

    private Path copy(Path path) throws IOException {
        try (InputStream in = open(path)) {
            try {
                Path copy = Files.createTempFile("selinf-", ".csv");
                copy.toFile().deleteOnExit();
                copies.add(copy);
                try (OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
                return copy;
            } catch (IOException e) {
                throw FileErrors.cannot(
                        "copy " + name(path) + " to " + System.getProperty("java.io.tmpdir")
                                + ", to read it more than once",
                        e);
            }
        }
    }

    @Override
    public void close() {
        copies.forEach(copy -> copy.toFile().delete());
    }
}
