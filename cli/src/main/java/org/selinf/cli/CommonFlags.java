package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.selinf.cli.Flags.ifGiven;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.selinf.engine.run.Execution;
import picocli.CommandLine.Option;

/** The flags of every command. */
final class CommonFlags {
    /** Each new thread would take a large buffer from the heap, and so hasten a collection that copies the table. */
    private static final Executor WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "selinf-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "The form of standard output. Default: table.")
    private Format format = Format.TABLE;

    @Option(names = "--html", paramLabel = "FILE", description = "Saves the results as a self-contained page.")
    private Path html;

    @Option(names = "--threads", paramLabel = "N", description = "Changes no result. Default: every core.")
    private Integer threads;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    Format format() {
        return format;
    }

    <R> void planPage(PlannedFiles<R> files, Function<R, String> page) {
        files.plan("--html", html, result -> out -> out.write(page.apply(result).getBytes(UTF_8)));
    }

    Execution execution(Console console) {
        return ifGiven(
                Execution.withDefaults().withMonitor(console).withExecutor(WORKERS), threads, Execution::withThreads);
    }
}
