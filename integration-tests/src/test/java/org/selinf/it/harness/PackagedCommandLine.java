package org.selinf.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs the command line's jar in a folder of its own. Starting Java for each of some 150 commands is much of the tests'
 * time, so an answer is kept under {@code target}, for as long as the jar, the Java, the command and its files are the
 * same.
 */
public final class PackagedCommandLine {
    /** The name under which standard output can be asked for. */
    public static final String OUTPUT = "output";

    private static final Path JAR = Path.of(
                    System.getProperty("workflows.cli", Project.cliJar().toString()))
            .toAbsolutePath();
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private PackagedCommandLine() {}

    /** The file {@code result} after {@code selinf LINE} has run beside the inputs. The line's words hold no spaces. */
    public static byte[] run(String line, Map<String, byte[]> inputs, String result) {
        try {
            Path answers = Files.createDirectories(Project.work("command-line-answers"));
            Path answer = answers.resolve(key(line, inputs, result));
            if (!Files.exists(answer)) {
                Path folder = Files.createTempDirectory(answers, "running");
                try {
                    execute(line, inputs, folder);
                    Files.move(folder.resolve(result), answer, ATOMIC_MOVE);
                } finally {
                    Folders.delete(folder);
                }
            }
            return Files.readAllBytes(answer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String key(String line, Map<String, byte[]> inputs, String result) throws IOException {
        List<String> parts = new ArrayList<>(List.of(JAVA.toString(), hash(Files.readAllBytes(JAR)), line, result));
        new TreeMap<>(inputs).forEach((name, content) -> parts.add(name + " " + hash(content)));
        return hash(String.join("\n", parts).getBytes(UTF_8));
    }

    private static String hash(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static void execute(String line, Map<String, byte[]> inputs, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
            Files.write(folder.resolve(input.getKey()), input.getValue());
        }
        List<String> command = new ArrayList<>(
                List.of(JAVA.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR.toString()));
        command.addAll(List.of(line.strip().split(" +")));
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(OUTPUT).toFile())
                .redirectError(errors.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IllegalStateException("selinf " + line + " failed: " + Files.readString(errors));
        }
    }
}
