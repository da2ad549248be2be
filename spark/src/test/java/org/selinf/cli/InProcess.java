package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;

/** Runs the command line without a JVM of its own. */
public final class InProcess {
    private InProcess() {}

    public static int run(OutputStream out, OutputStream err, String... args) {
        return Main.run(new Console(InputStream.nullInputStream(), out, err, UTF_8, false), args);
    }
}
