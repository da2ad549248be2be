package org.selinf.spark.benchmark;

import static org.selinf.spark.SparkJvm.LOOPBACK;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selinf.spark.SparkJvm;

/** A standalone master and two workers of one core each, as processes of their own. */
final class Cluster implements AutoCloseable {
    private static final int START_SECONDS = 120;

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private String url;

    Cluster(Path folder) {
        this.folder = folder;
    }

    void start() throws IOException, InterruptedException {
        // A worker starts its executors from the jars of an installation.
        Path jars = Files.createDirectories(folder.resolve("home/jars"));
        for (String jar : SparkJvm.classPath().split(File.pathSeparator)) {
            Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
        }
        Process master = daemon("master", "org.apache.spark.deploy.master.Master");
        await(master, "master", "(New state: ALIVE)");
        url = await(master, "master", "Starting Spark master at (\\S+)");
        for (String name : List.of("worker-1", "worker-2")) {
            String work = folder.resolve(name).toString();
            workers.add(daemon(name, "org.apache.spark.deploy.worker.Worker", "-c", "1", "-m", "3g", "-d", work, url));
        }
        for (int w = 0; w < workers.size(); w++) {
            await(workers.get(w), "worker-" + (w + 1), "(Successfully registered) with master");
        }
    }

    private Process daemon(String name, String main, String... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of(main, "--host", LOOPBACK, "--port", "0"));
        all.addAll(List.of(arguments));
        return launch(name, List.of("-Xmx256m", "-Dselinf.log=info"), all);
    }

    /** The job's standard output is the caller's to read. */
    Process submit(String name, List<String> flags) throws IOException {
        List<String> all = new ArrayList<>(List.of(SparkJvm.SUBMIT, "--master", url, "--executor-memory", "3g"));
        Stream.of(
                        "spark.cores.max=2",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.executor.extraJavaOptions=-XX:+UseSerialGC -Djava.io.tmpdir='" + folder + "'",
                        "spark.extraListeners=" + PassLog.class.getName())
                .forEach(setting -> all.addAll(List.of("--conf", setting)));
        all.add(SparkJvm.JOB.toString());
        all.addAll(flags);
        return launch(name, List.of("-Xmx1g", "-Dselinf.log=warn"), all);
    }

    private Process launch(String name, List<String> options, List<String> program) throws IOException {
        List<String> arguments = new ArrayList<>(options);
        // Only executors work long enough to repay the optimising compiler, which would take their cores.
        arguments.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", Tethered.class.getName()));
        arguments.addAll(program);
        String classPath =
                Path.of("target", "test-classes").toAbsolutePath() + File.pathSeparator + SparkJvm.classPath();
        ProcessBuilder builder = SparkJvm.command(folder, classPath, arguments)
                .redirectError(folder.resolve(name + ".log").toFile());
        builder.environment().put("SPARK_HOME", folder.resolve("home").toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.12");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    private String await(Process process, String name, String line) throws IOException, InterruptedException {
        for (int tenth = 0; tenth < 10 * START_SECONDS && process.isAlive(); tenth++) {
            Matcher found = Pattern.compile(line + ".*\\R").matcher(log(name));
            if (found.find()) {
                return found.group(1);
            }
            Thread.sleep(100);
        }
        throw new IllegalStateException("The " + name + " did not start:\n" + log(name));
    }

    /** Ends a worker and its executor without warning, as a power cut would, and gives their process ids. */
    List<Long> endWorker() {
        return end(workers.get(0));
    }

    private static List<Long> end(Process process) {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        return family.stream().map(ProcessHandle::pid).toList();
    }

    @Override
    public void close() {
        started.stream().filter(Process::isAlive).forEach(Cluster::end);
    }
}
