package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;

/** A node while it runs. */
@KnimeTest
class RunningNodeIT {
    @Test
    void showsItsPhaseKeepsToTheThreadLimitAndStopsWhenCancelled(Knime knime, @TempDir Path folder) throws IOException {
        Findings findings = Findings.ofProbe(knime, "RunningProbe", folder);
        int cores = Integer.parseInt(findings.text("cores"));
        for (int limit : new int[] {1, 2}) {
            Findings run = findings.at("limit" + limit);
            assertThat(run.text("progress")).isEqualTo("Simulating responses");
            assertThat(run.text("threads")).asInt().isEqualTo(Math.min(limit, cores));
            assertThat(run.text("state")).isEqualTo("CONFIGURED");
            assertThat(run.text("message")).isEqualTo("Execution canceled");
        }
    }
}
