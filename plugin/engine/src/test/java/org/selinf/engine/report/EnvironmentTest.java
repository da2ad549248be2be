package org.selinf.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.result.InferenceResult;

/** Reports in a second JVM that differs from this one. */
class EnvironmentTest {
    /** Prints a hash of every report but the PNG, then what becomes of that. */
    static final class Child {
        private Child() {}

        static String hash() {
            InferenceResult result = Results.logistic(Results.awkward());
            CoverageResult coverage = Results.coverage(2000, 0.95);
            return Integer.toString(List.of(
                            Pages.analysis(result),
                            Pages.coverage(coverage),
                            TextReport.analysis(result),
                            TextReport.coverage(coverage))
                    .hashCode());
        }

        public static void main(String[] arguments) {
            System.out.println(hash());
            try {
                Plots.forest(Results.gaussian(List.of())).png();
            } catch (PlotException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static String run(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void onlyThePngNeedsAwtAndItSaysSo() throws IOException, InterruptedException {
        assertThat(run("--limit-modules=java.base")).contains(Child.hash(), "The PNG plot cannot be drawn", "use SVG");
    }

    @Test
    void aLocaleWithDecimalCommasAndADotlessIChangesNothing() throws IOException, InterruptedException {
        assertThat(run("-Duser.language=tr", "-Duser.country=TR", "-Djava.awt.headless=true"))
                .contains(Child.hash());
    }
}
