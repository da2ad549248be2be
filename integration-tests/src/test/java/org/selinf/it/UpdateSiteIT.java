package org.selinf.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Project;
import org.selinf.it.harness.Xml;

/** What KNIME's installer reads from the zip. */
class UpdateSiteIT {
    private static final String FEATURE = "//unit[@id='org.selinf.feature.group']";

    private static Map<String, byte[]> site;
    private static Xml content;

    @BeforeAll
    static void readZip() throws IOException {
        site = Archives.read(Project.siteZip());
        content = Xml.parse(site.get("content.xml"));
    }

    @Test
    void theFeatureIsInACategory() {
        String category = "//unit[properties/property[@name='org.eclipse.equinox.p2.type.category']/@value='true']";
        assertThat(content.texts(category + "/properties/property[@name='org.eclipse.equinox.p2.name']/@value"))
                .containsExactly("Selective Inference");
        assertThat(content.texts(category + "/requires/required/@name")).containsExactly("org.selinf.feature.group");
    }

    @Test
    void theFeatureBringsBothBundlesAtTheProjectsVersion() {
        List<String> parts = content.texts(FEATURE + "/requires/required/@name");
        assertThat(parts).containsExactlyInAnyOrder("org.selinf.engine", "org.selinf.knime", "org.selinf.feature.jar");
        for (String part : parts) {
            assertThat(content.text("//unit[@id='" + part + "']/@version")).isEqualTo(Project.version());
        }
    }

    @Test
    void theInstallerShowsTheLicenceAndTheNotices() throws IOException {
        assertThat(content.text(FEATURE + "/licenses/license"))
                .isEqualToIgnoringWhitespace(Files.readString(Project.path("LICENSE")));
        assertThat(content.text(FEATURE + "/copyright"))
                .isEqualToIgnoringWhitespace(Files.readString(Project.path("THIRD-PARTY-NOTICES.md")));
    }

    @Test
    void everyArtifactIsInTheZipWithItsChecksum() throws IOException, NoSuchAlgorithmException {
        List<Xml> artifacts = Xml.parse(site.get("artifacts.xml")).all("//artifact");
        assertThat(artifacts).hasSameSizeAs(content.all("//artifact")).isNotEmpty();
        for (Xml artifact : artifacts) {
            String folder = artifact.text("@classifier").equals("osgi.bundle") ? "plugins/" : "features/";
            String jar = folder + artifact.text("@id") + "_" + artifact.text("@version") + ".jar";
            assertThat(site).containsKey(jar);
            assertThat(artifact.text("properties/property[@name='download.checksum.sha-256']/@value"))
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(site.get(jar))));
        }
    }

    @Test
    void theMetadataDoNotNameTheBuildFolder() {
        for (String file : List.of("content.xml", "artifacts.xml")) {
            assertThat(new String(site.get(file), UTF_8)).doesNotContain("file:", "update-site/target");
        }
    }
}
