package org.selinf.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** The files by which a KNIME installation is recognised, for tests of the harness itself. */
public final class MockInstallation {
    private MockInstallation() {}

    /** {@code launcher} and {@code eclipse} are relative to {@code root}; {@code core} is the one bundle. */
    public static Path create(Path root, String launcher, String eclipse, byte[] core) throws IOException {
        Path folder = root.resolve(eclipse);
        Files.write(file(root, launcher), new byte[0]);
        Files.write(file(folder, "plugins/org.knime.core_5.8.0.jar"), core);
        Files.writeString(
                file(folder, "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "#version=1\norg.knime.core,5.8.0,plugins/org.knime.core_5.8.0.jar,4,false\n");
        Files.writeString(
                file(folder, "configuration/config.ini"),
                "eclipse.p2.data.area=@config.dir/../p2/\neclipse.p2.profile=KNIMEProfile\n");
        addProfile(folder, 1, true);
        return root;
    }

    static void addProfile(Path eclipse, int timestamp, boolean roaming) throws IOException {
        String name = "p2/org.eclipse.equinox.p2.engine/profileRegistry/KNIMEProfile.profile/%d.profile.gz";
        String xml =
                "<profile><properties><property name='org.eclipse.equinox.p2.roaming' value='%b'/></properties></profile>";
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file(eclipse, name.formatted(timestamp))))) {
            out.write(xml.formatted(roaming).getBytes(UTF_8));
        }
    }

    private static Path file(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }
}
