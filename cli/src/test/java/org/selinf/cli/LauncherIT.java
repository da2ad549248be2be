package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a bare checkout with a stand-in for Maven that copies the real jar and counts its calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void checkOut() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String module : List.of("", "cli", "plugin/engine")) {
            Files.createDirectories(checkout.resolve(module).resolve("src/main"));
            Files.createFile(checkout.resolve(module).resolve("pom.xml"));
        }
        Files.copy(Path.of("..", "selinf"), checkout.resolve("selinf"), StandardCopyOption.COPY_ATTRIBUTES);
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("selinf"), Path.of("../a checkout/selinf"));
        Files.writeString(bin.resolve("mvn"), """
                #!/bin/sh
                echo build | tee -a calls
                [ ! -f broken ] && sleep 1 && cp "$JAR" cli/target/selinf.jar
                """);
        assertThat(bin.resolve("mvn").toFile().setExecutable(true)).isTrue();
    }

    private Child start(String javaOptions, Object... arguments) throws IOException {
        Map<String, String> environment = Map.of(
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH"),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                javaOptions,
                "JAR",
                PackagedJarIT.JAR.toString());
        return new Child(folder, environment, folder.resolve("bin/selinf"), List.of(arguments));
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("calls")).size();
    }

    @Test
    void buildsOnceForTwoRunsAndAgainForANewerSource() throws Exception {
        Child first = start("", "--version");
        Child second = start("", "--version");
        assertThat(first.finish().succeeded().out()).startsWith("selinf ").hasLineCount(1);
        assertThat(second.finish().succeeded().out()).startsWith("selinf ").hasLineCount(1);
        assertThat(builds()).isOne();

        Files.copy(Outcome.PRESSURE, folder.resolve("my data.csv"));
        Outcome run = start(
                        "-XX:+UseG1GC -Dprobe=seen -XshowSettings:properties",
                        "run",
                        "my data.csv",
                        "--response",
                        "systolic_bp")
                .finish();
        assertThat(run.succeeded().out()).isEqualTo(Outcome.pressure("run").out());
        assertThat(run.err()).contains("probe = seen");
        assertThat(builds()).isOne();

        Files.setLastModifiedTime(checkout.resolve("plugin/engine/pom.xml"), FileTime.from(Instant.now()));
        assertThat(start("", "rnu").finish().exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void archivesItsClassesAndLeavesTheUsersSettingsOfJava() throws Exception {
        Path examples = Files.createDirectory(checkout.resolve("examples"));
        for (Path table : List.of(Outcome.PRESSURE, Outcome.CHURN, Outcome.CLAIMS, Outcome.RELAPSE)) {
            Files.copy(table, examples.resolve(table.getFileName()));
        }
        assertThat(flags("-Xshare:on")).contains("UseSerialGC = true", " MaxNewSize = " + (32 << 20), "selinf.jsa");
        assertThat(checkout.resolve("cli/target/launcher/selinf.jsa")).isNotEmptyFile();
        assertThat(flags("-Xmx64m")).contains(" MaxHeapSize = " + (64 << 20), " MaxNewSize = " + (4 << 20));
        assertThat(flags("-Xmx64m -Xms16m -Xmn8m"))
                .contains(" InitialHeapSize = " + (16 << 20), " MaxNewSize = " + (8 << 20));
        assertThat(flags("-XX:+UseParallelGC -XX:Tier4InvocationThreshold=7000"))
                .contains("UseSerialGC = false", "Tier4InvocationThreshold = 7000", "Tier4CompileThreshold = 15000");
    }

    private String flags(String javaOptions) throws Exception {
        String err = start(javaOptions + " -XX:+PrintFlagsFinal", "--version")
                .finish()
                .succeeded()
                .err();
        assertThat(err).doesNotContain("[warning]", "VM warning");
        return err.replaceAll(" +", " ");
    }

    @Test
    void recoversFromAFailedBuildAndFromTheLockOfAKilledOne() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        Child failing = start("", "--version");
        Outcome failed = failing.finish();
        assertThat(failed.exit()).isOne();
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("the build failed");

        Files.delete(broken);
        Files.createSymbolicLink(
                checkout.resolve("cli/target/launcher/lock"),
                Path.of(Long.toString(failing.process().pid())));
        assertThat(start("", "--version").finish().succeeded().out()).startsWith("selinf ");
    }
}
