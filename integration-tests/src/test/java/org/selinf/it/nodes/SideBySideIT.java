package org.selinf.it.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;

/** KNIME runs parallel branches in one heap, so no node may plan with all of it. */
@KnimeTest
class SideBySideIT {
    private static final int MEGABYTES = 256;

    @Test
    void fourSelectionsSucceedWhereFourCopiesOfTheirTableWouldNotFit(Knime knime, @TempDir Path folder)
            throws IOException {
        Findings findings = Findings.ofProbe(knime, List.of("-Xmx" + MEGABYTES + "m"), "SideBySideProbe", folder);

        assertThat(findings.text("heapMegabytes")).asInt().isLessThanOrEqualTo(MEGABYTES);
        assertThat(findings.text("mostAtOnce")).asInt().isEqualTo(4);
        List<Findings> selections = findings.list("selections");
        assertThat(selections).hasSize(4).allSatisfy(selection -> {
            assertThat(selection.text("state")).as(selection.text("message")).isEqualTo("EXECUTED");
            assertThat(selection.column(1, "Variable")).contains("x1", "x2");
            assertThat(selection.at("ports", 1)).isEqualTo(selections.get(0).at("ports", 1));
        });
    }
}
