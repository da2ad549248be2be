package org.selinf.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;

/** Starts Spark's programs from the jars that Maven fetched, as its scripts would, on loopback alone. */
public final class SparkJvm {
    public static final String LOOPBACK = "127.0.0.1";
    public static final Path JOB = Path.of("target", "selinf-spark.jar").toAbsolutePath();
    public static final String SUBMIT = "org.apache.spark.deploy.SparkSubmit";
    public static final Map<String, String> SETTINGS = Map.of(
            "spark.driver.host",
            LOOPBACK,
            "spark.driver.bindAddress",
            LOOPBACK,
            "spark.ui.enabled",
            "false",
            "spark.master.rest.enabled",
            "false");

    private SparkJvm() {}

    /** Spark's jars, and nothing of this project. */
    public static String classPath() throws IOException {
        return Files.readString(Path.of("target", "spark.classpath")).strip();
    }

    /** The arguments are Java's options, the main class and its arguments. */
    public static ProcessBuilder command(Path folder, String classPath, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
        command.add("-Djava.io.tmpdir=" + folder);
        SETTINGS.forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN)_.*"));
        builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
        return builder;
    }
}
