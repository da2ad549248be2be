package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Phase;

class ConsoleTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Console console(OutputStream out, boolean terminal) {
        return new Console(InputStream.nullInputStream(), out, err, UTF_8, terminal);
    }

    @Test
    void progressShowsOnlyOnATerminalAndIsWipedBeforeAMessage() throws InterruptedException {
        Console piped = console(OutputStream.nullOutputStream(), false);
        Console terminal = console(OutputStream.nullOutputStream(), true);
        Thread.sleep(Console.REDRAW_MILLIS + 50);
        piped.progress(Phase.SELECTING, 0.25);
        terminal.progress(Phase.READING, 0.5);
        terminal.note("done");
        String line = "Reading the table: 50%";
        assertThat(err.toString(UTF_8))
                .isEqualTo("\r\r" + line + "\r" + " ".repeat(line.length()) + "\rdone" + System.lineSeparator());
    }

    @Test
    void aWarningIsOneLineWithoutEscapesAndIsSaidOnce() {
        Console console = console(OutputStream.nullOutputStream(), false);
        console.warn("a\nb\u001b[2J");
        console.warn("a\nb\u001b[2J");
        assertThat(err.toString(UTF_8).lines()).containsExactly("Warning: a b [2J");
    }

    @Test
    void aSolverThatDoesNotConvergeHasItsOwnExitCode() {
        int exit = Main.exitCode(console(OutputStream.nullOutputStream(), false), () -> {
            throw new ConvergenceException("The lasso did not converge.");
        });
        assertThat(exit).isEqualTo(3);
        assertThat(err.toString(UTF_8).lines()).containsExactly("Error: The lasso did not converge.");
    }

    private static OutputStream failing(String reason) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
    }

    @Test
    void aReaderThatStopsEarlyIsNoErrorButAFullDiskIs() {
        Console closed = console(failing("Broken pipe"), false);
        assertThat(Main.exitCode(closed, () -> closed.stream(out -> out.write("row"))))
                .isZero();
        Console full = console(failing("No space left on device"), false);
        assertThat(Main.exitCode(full, () -> full.stream(out -> out.write("row"))))
                .isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void resultsThatCannotBeWrittenAreAnError() {
        assertThat(Main.run(console(failing("No space left on device"), false), "--help"))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("standard output", "No space");
    }
}
