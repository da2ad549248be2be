package org.selinf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job's jar, through SparkSubmit, with only Spark's own jars beside it. */
class PackagedJobIT {
    private static final Path TABLE = Path.of("../examples/churn.csv").toAbsolutePath();
    private static final List<String> FLAGS = List.of("--response", "churned", "--defaults", "2");

    @TempDir
    Path folder;

    @Test
    void theCommandLineInfersAndPredictsFromItsModel() throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        List<String> arguments = Job.words(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", SparkJvm.SUBMIT, "--master", "local[2]"),
                List.of("--conf", "spark.sql.files.maxPartitionBytes=" + (Files.size(TABLE) / 2 + 1)),
                List.of(SparkJvm.JOB, TABLE),
                FLAGS,
                List.of("--model", "split.selinf"));
        Process process = SparkJvm.command(folder, SparkJvm.classPath(), arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        Job job;
        try {
            job = new Job(process.waitFor(), Files.readString(out), Files.readString(err)).succeeded();
        } finally {
            process.destroyForcibly();
        }

        Path alone = folder.resolve("alone.selinf");
        Path split = folder.resolve("split.selinf");
        Job selinf = Job.selinf("select", TABLE, FLAGS, "--model", alone).succeeded();
        assertThat(job.out()).isEqualTo(selinf.out());
        assertThat(job.err()).contains(selinf.err());
        assertThat(Agreement.gap(Job.model(alone), Job.model(split))).isLessThan(Agreement.TOLERANCE);
        assertThat(Job.selinf("infer", split).succeeded()).isEqualTo(Job.selinf("infer", alone));
        assertThat(Job.selinf("predict", split, TABLE).succeeded()).isEqualTo(Job.selinf("predict", alone, TABLE));
    }

    @Test
    void holdsNoClassThatCouldClashWithAClusters() throws IOException {
        try (JarFile jar = new JarFile(SparkJvm.JOB.toFile())) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();
            assertThat(names)
                    .contains(
                            "META-INF/LICENSE", "META-INF/THIRD-PARTY-NOTICES.md", "org/selinf/shaded/gson/Gson.class")
                    .noneMatch(name -> name.endsWith(".jar"));
            assertThat(names.stream().filter(name -> name.endsWith(".class") && !name.startsWith("org/selinf/")))
                    .isEmpty();
        }
    }

    /** The launcher builds these three. A dependency or an imported list of versions would have to name Spark. */
    @Test
    void theLaunchersBuildDoesNotAskForSpark() throws IOException {
        assertThat(Path.of("../selinf")).content().contains("-pl cli -am");
        for (String pom : List.of("../pom.xml", "../plugin/engine/pom.xml", "../cli/pom.xml")) {
            assertThat(Files.readString(Path.of(pom))).as(pom).doesNotContain("org.apache.spark", "selinf-spark");
        }
    }
}
