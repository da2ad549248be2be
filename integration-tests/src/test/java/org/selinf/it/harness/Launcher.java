package org.selinf.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts KNIME applications, each in a new workspace, on the requested table backend and with usage statistics off. */
final class Launcher {
    private static final int TIMEOUT_MINUTES = 20;

    private final Installation installation;
    private final Path runs;
    private int count;

    Launcher(Installation installation, Path runs) {
        this.installation = installation;
        this.runs = runs;
    }

    /** A new folder for one run's workspace, log and results. */
    Path newFolder(String kind) throws IOException {
        return Files.createDirectories(runs.resolve(++count + "-" + kind));
    }

    Run run(Path folder, String application, List<String> arguments) throws IOException {
        return run(folder, application, arguments, List.of());
    }

    Run run(Path folder, String application, List<String> arguments, List<String> javaOptions) throws IOException {
        return run(List.of(), folder, application, arguments, javaOptions);
    }

    /** For applications that open a display even though they show nothing. */
    Run runWithDisplay(Path folder, String application, List<String> arguments) throws IOException {
        return run(virtualDisplay(), folder, application, arguments, List.of());
    }

    private Run run(
            List<String> prefix, Path folder, String application, List<String> arguments, List<String> javaOptions)
            throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(installation.launcher().toString(), "-nosplash", "--launcher.suppressErrors"));
        command.addAll(List.of("-consoleLog", "-data", workspace(folder).toString(), "-application", application));
        command.addAll(arguments);
        command.addAll(List.of("--launcher.appendVmargs", "-vmargs", "-Dknime.globaltimer.disable=true"));
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        command.addAll(Backend.requested().javaOptions());
        command.addAll(javaOptions);
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .directory(installation.eclipse().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        return new Run(await(process, log), new String(Files.readAllBytes(log), UTF_8), log);
    }

    private static int await(Process process, Path log) throws IOException {
        try {
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                throw new AssertionError("KNIME did not finish in " + TIMEOUT_MINUTES + " minutes; see " + log);
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for KNIME");
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    /** Outside the desktop application, KNIME sends usage statistics unless the workspace declines. */
    private static Path workspace(Path folder) throws IOException {
        Path workspace = folder.resolve("workspace");
        Path settings = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
        Files.write(
                Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"),
                List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
        return workspace;
    }

    private static List<String> virtualDisplay() {
        if (!System.getProperty("os.name").equals("Linux")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            return List.of();
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "xvfb-run"))
                .filter(Files::isExecutable)
                .map(xvfb -> List.of(xvfb.toString(), "--auto-servernum"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "KNIME's testflow runner needs a display: set DISPLAY, or install xvfb-run"));
    }
}
