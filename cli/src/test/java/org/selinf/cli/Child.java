package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process whose streams go to files in its folder. */
final class Child {
    private final Path out;
    private final Path err;
    private final Process process;

    Child(Path folder, Map<String, String> environment, Object... command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(Outcome.words(command))
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPT(ION)?S"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    Process process() {
        return process;
    }

    Path out() {
        return out;
    }

    Outcome finish() throws IOException, InterruptedException {
        return new Outcome(exit(), Files.readString(out), Files.readString(err));
    }

    /** Waits for the end. */
    int exit() throws InterruptedException {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
