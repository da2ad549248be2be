package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.selinf.engine.report.TextReport;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;

/** The standard streams: results on one, and messages and the progress line on the other. */
final class Console implements Monitor {
    /** What goes to standard output. */
    interface Results {
        void writeTo(Writer out) throws IOException;
    }

    static final long REDRAW_MILLIS = 200;

    private static final int STREAM_BUFFER = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final boolean terminal;
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile long drawnAt = System.nanoTime();
    private int progressWidth;

    Console(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.terminal = terminal;
    }

    /**
     * Writes UTF-8 to files and pipes, and a terminal's own encoding to a terminal. Java cannot tell whether standard
     * error alone is a terminal, so the launcher says.
     */
    static Console system() {
        java.io.Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                interactive ? console.charset() : UTF_8,
                Boolean.parseBoolean(System.getProperty("selinf.terminal", Boolean.toString(interactive))));
    }

    /** Java 22 to 24 give a console even when the streams are redirected, with a method that tells. */
    private static boolean isTerminal(java.io.Console console) {
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    InputStream in() {
        return in;
    }

    synchronized void result(String text) {
        draw("");
        try {
            out.write(text.getBytes(charset));
            out.flush();
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Prints results that may be too many to hold. A reader that has seen enough, as {@code head} does, is no error. */
    synchronized void stream(Results results) {
        draw("");
        try {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, charset), STREAM_BUFFER);
            try {
                results.writeTo(writer);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            writer.flush();
        } catch (IOException e) {
            if (!"Broken pipe".equals(e.getMessage())) {
                throw unwritable(e);
            }
        }
    }

    private static InputException unwritable(IOException e) {
        return new InputException("Cannot write to standard output: " + e.getMessage() + ".", e);
    }

    /** The text must be fit for a terminal. */
    synchronized void note(String text) {
        draw("");
        text.lines().forEach(err::println);
    }

    /** Each warning is given once, however many passes over a file repeat it. */
    synchronized void warn(String text) {
        if (warnings.add(text)) {
            note("Warning: " + TextReport.printable(text));
        }
    }

    synchronized List<String> warningsGiven() {
        return List.copyOf(warnings);
    }

    void error(String text) {
        note("Error: " + TextReport.printable(text));
    }

    @Override
    public void progress(Phase phase, double fraction) {
        if (terminal && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - drawnAt) > REDRAW_MILLIS) {
            drawnAt = System.nanoTime();
            draw(phase.label() + (Double.isNaN(fraction) ? "..." : ": " + (int) (100 * fraction) + "%"));
        }
    }

    /** Overwrites with spaces, since not every Windows console knows the escape that clears a line. */
    private synchronized void draw(String line) {
        if (progressWidth > 0 || !line.isEmpty()) {
            err.print("\r" + " ".repeat(progressWidth) + "\r" + line);
            err.flush();
            progressWidth = line.length();
        }
    }
}
