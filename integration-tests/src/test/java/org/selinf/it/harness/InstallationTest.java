package org.selinf.it.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "knime_5.8.0, knime, '', '', copy",
        "Program Files/KNIME, knime.exe, '', '', copy",
        "KNIME 5.8.0.app, Contents/MacOS/knime, Contents/Eclipse, '', copy.app",
        "KNIME 5.8.0.app, Contents/MacOS/knime, Contents/Eclipse, Contents/Eclipse, copy.app"
    })
    void copiesEachLayout(String name, String launcher, String eclipse, String home, String copyName)
            throws IOException {
        Path root = MockInstallation.create(folder.resolve(name), launcher, eclipse, new byte[] {1});

        Installation copy = Installation.at(root.resolve(home)).copyTo(folder.resolve("copy"));

        Path expected = folder.resolve(copyName).toRealPath();
        assertThat(copy.launcher()).isEqualTo(expected.resolve(launcher));
        assertThat(copy.bundles().get(0).location()).startsWith(expected).hasBinaryContent(new byte[] {1});
    }

    @Test
    void refusesWhatIsNotKnime() throws IOException {
        assertNotKnime(folder.resolve("absent"), "it is not a folder");
        assertNotKnime(folder, "it has no knime executable");
        Installation other = linux();
        Files.writeString(other.bundleList(), "org.eclipse.osgi,3.19.0,plugins/osgi.jar,-1,true\n");
        assertNotKnime(other.root(), "it has no bundle org.knime.core");
        Files.delete(other.bundleList());
        assertNotKnime(other.root(), "bundles.info");
    }

    @Test
    void saysWhichFeatureAnAbsentBackendNeeds() throws IOException {
        Installation knime = linux();

        Backend.ROW.requireIn(knime);
        assertThatIllegalStateException()
                .isThrownBy(() -> Backend.COLUMNAR.requireIn(knime))
                .withMessageContainingAll("no columnar table backend", "org.knime.features.core.columnar");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backend.named("arrow"))
                .withMessage("-Dbackend=arrow is none of [row, columnar]");
    }

    @Test
    void refusesToCopyWhenP2WouldWriteToTheOriginal() throws IOException {
        Installation original = linux();
        MockInstallation.addProfile(original.eclipse(), 2, false);
        assertThatIllegalStateException()
                .isThrownBy(() -> original.copyTo(folder.resolve("copy")))
                .withMessageContaining("not a roaming one");

        Files.writeString(original.eclipse().resolve("configuration/config.ini"), "eclipse.p2.data.area=file:/p2\n");
        assertThatIllegalStateException()
                .isThrownBy(() -> original.copyTo(folder.resolve("copy")))
                .withMessageContaining("not in its own p2 folder");
    }

    @Test
    void refusesToOverwriteTheOriginal() throws IOException {
        Installation original = linux();
        assertThatIllegalStateException().isThrownBy(() -> original.copyTo(original.root()));
        assertThat(original.launcher()).exists();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void noLinkInTheCopyLeadsToTheOriginal() throws IOException {
        Installation original = linux();
        Path shared = Files.move(original.root().resolve("configuration"), folder.resolve("shared"));
        Files.createSymbolicLink(original.root().resolve("configuration"), shared);
        Files.createSymbolicLink(original.root().resolve("alias"), Path.of("knime"));

        Installation copy = original.copyTo(folder.resolve("copy"));
        Files.writeString(copy.bundleList(), "");

        assertThat(original.bundles()).hasSize(1);
        assertThat(copy.root().resolve("alias").toRealPath()).isEqualTo(copy.launcher());
    }

    private Installation linux() throws IOException {
        return Installation.at(MockInstallation.create(folder.resolve("original"), "knime", "", new byte[0]));
    }

    private static void assertNotKnime(Path home, String reason) {
        assertThatIllegalStateException()
                .isThrownBy(() -> Installation.at(home))
                .withMessageContaining("is not a KNIME installation")
                .withMessageEndingWith(reason);
    }
}
