package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.InstalledBundle;
import org.selinf.it.harness.Knime;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Xml;

/** The zip installs and uninstalls with the real p2 director. Runs last, which spares a second installation. */
@KnimeTest
@Order(Integer.MAX_VALUE)
class InstallIT {
    @Test
    void theNodesComeWithTheFeatureAndGoWithIt(Knime knime, Installation original, @TempDir Path folder)
            throws IOException {
        List<InstalledBundle> bundlesOfOriginal = original.bundles();
        Xml plugin = Xml.parse(Archives.read(Project.bundle("org.selinf.knime")).get("plugin.xml"));

        assertThat(knime.listsFeature()).isTrue();
        assertThat(ourBundles(knime))
                .allMatch(bundle ->
                        bundle.location().startsWith(knime.installation().root()))
                .extracting(InstalledBundle::name)
                .containsExactlyInAnyOrder("org.selinf.engine", "org.selinf.knime");
        assertThat(ourNodes(knime, folder.resolve("installed.txt")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(plugin.texts("//node/@factory-class"));

        knime.uninstall();

        assertThat(knime.listsFeature()).isFalse();
        assertThat(ourBundles(knime)).isEmpty();
        assertThat(ourNodes(knime, folder.resolve("uninstalled.txt"))).isEmpty();
        assertThat(original.bundles()).as("the bundles at KNIME_HOME").isEqualTo(bundlesOfOriginal);
    }

    private static List<InstalledBundle> ourBundles(Knime knime) throws IOException {
        return knime.installation().bundles().stream()
                .filter(bundle -> bundle.name().startsWith("org.selinf."))
                .toList();
    }

    private static List<String> ourNodes(Knime knime, Path list) throws IOException {
        knime.runProbe("NodeListProbe", list.toString()).requireSuccess();
        return Files.readAllLines(list);
    }
}
