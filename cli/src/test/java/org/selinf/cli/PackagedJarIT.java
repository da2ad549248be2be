package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar by itself, in a folder outside the checkout and a JVM of its own. */
class PackagedJarIT {
    static final Path JAR = Path.of("target", "selinf.jar").toAbsolutePath();
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    @TempDir
    Path folder;

    @BeforeEach
    void copyJar() throws IOException {
        Files.copy(JAR, folder.resolve("selinf.jar"));
    }

    private Child start(String javaOption, Object... arguments) throws IOException {
        return new Child(folder, Map.of(), JAVA, javaOption, "-jar", "selinf.jar", List.of(arguments));
    }

    @Test
    void runsAndDrawsWithNothingBesideIt() throws Exception {
        Outcome outcome = start(
                        "-Duser.language=de", "run", Outcome.PRESSURE, "--response", "systolic_bp", "--plot", "a.png")
                .finish();
        assertThat(outcome.succeeded().out()).isEqualTo(Outcome.pressure("run").out());
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
        assertThat(start("-Xmx64m", "--version").finish().out()).matches("selinf \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void carriesTheLicenceAndNoticesAndNoNestedJars() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .contains("META-INF/LICENSE", "META-INF/THIRD-PARTY-NOTICES.md")
                    .noneMatch(name -> name.endsWith(".jar"));
        }
    }

    private void writeTable(int rows, int columns) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("t.csv"))) {
            out.write(IntStream.range(0, columns).mapToObj(j -> "x" + j).collect(Collectors.joining(",", "", ",y\n")));
            for (int i = 0; i < rows; i++) {
                int last = 0;
                for (int j = 0; j < columns; j++) {
                    last = random.nextInt(10);
                    out.write(last + ",");
                }
                out.write(last + random.nextInt(10) + "\n");
            }
        }
    }

    @Test
    void aTableLargerThanTheHeapIsStreamed() throws Exception {
        writeTable(500_000, 20);
        Outcome outcome = start("-Xmx48m", "run", "t.csv", "--response", "y", "--format", "csv")
                .finish();
        assertThat(outcome.number("x19", "mle")).isBetween(0.99, 1.01);
    }

    @Test
    void aMillionRowsArePredictedInASmallHeap() throws Exception {
        writeTable(200, 10);
        Outcome.of("select", folder.resolve("t.csv"), "--response", "y", "--model", folder.resolve("m.selinf"))
                .succeeded();
        writeTable(1_000_000, 10);
        Child child = start("-Xmx48m", "predict", "m.selinf", "t.csv", "--format", "csv");
        assertThat(child.exit()).isZero();
        try (Stream<String> lines = Files.lines(child.out())) {
            assertThat(lines.filter(line -> !line.endsWith(",")).count()).isEqualTo(1_000_001);
        }
    }

    @Test
    void aHeapThatIsTooSmallIsOneLineOfAdvice() throws Exception {
        writeTable(6, 150_000);
        start("-Xmx16m", "run", "t.csv", "--response", "y").finish().refused("JAVA_OPTS");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedRunLeavesNothingBehind() throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        Path page = Files.writeString(work.resolve("a.html"), "earlier");
        Child child = start("-Djava.io.tmpdir=" + work, "run", "-", "--response", "y", "--html", page);
        // More than a pipe holds, so once it is written the command has begun to copy it.
        child.process().getOutputStream().write(new byte[1 << 22]);
        assertThat(work.toFile().list()).hasSize(2);
        child.process().toHandle().destroy();
        assertThat(child.process().waitFor()).isNotZero();
        assertThat(work.toFile().list()).containsExactly("a.html");
        assertThat(page).hasContent("earlier");
    }
}
