package org.selinf.it.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Project;

/** The packaged command line. A command is one line whose words hold no spaces; it runs in a folder of its own. */
final class Selinf {
    private static final String MODEL = "model.selinf";
    private static final String DATA = "data.csv";
    private static final String OUTPUT = "output";

    private Selinf() {}

    /** What {@code selinf LINE data.csv} prints. */
    static String run(Table data, String line) {
        return new String(run(line + " " + DATA, Map.of(DATA, bytes(data)), OUTPUT), UTF_8);
    }

    /** The model file of {@code selinf select data.csv FLAGS}. */
    static byte[] select(Table data, String flags) {
        return run("select " + DATA + " --model " + MODEL + " " + flags, Map.of(DATA, bytes(data)), MODEL);
    }

    /** What {@code selinf predict MODEL data.csv FLAGS} prints. */
    static String predict(byte[] model, Table data, String flags) {
        String line = "predict " + MODEL + " " + DATA + " " + flags;
        return new String(run(line, Map.of(MODEL, model, DATA, bytes(data)), OUTPUT), UTF_8);
    }

    private static byte[] bytes(Table data) {
        return data.toCsv().getBytes(UTF_8);
    }

    private static byte[] run(String line, Map<String, byte[]> inputs, String result) {
        try {
            Path folder = Files.createTempDirectory("selinf");
            try {
                for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
                    Files.write(folder.resolve(input.getKey()), input.getValue());
                }
                execute(line, folder);
                return Files.readAllBytes(folder.resolve(result));
            } finally {
                Folders.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void execute(String line, Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path jar = Path.of(System.getProperty("workflows.cli", Project.cliJar().toString()));
        List<String> command = new ArrayList<>(List.of(
                java, "-XX:TieredStopAtLevel=1", "-jar", jar.toAbsolutePath().toString()));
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
