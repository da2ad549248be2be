package org.selinf.it.harness;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.osgi.framework.Version;

/**
 * The files of a KNIME installation, in the layout of Linux, Windows or macOS. Nothing here changes them.
 *
 * @param root the folder that holds everything; on macOS the {@code .app}
 * @param eclipse the folder that holds {@code plugins} and {@code configuration}
 * @param launcher the executable
 */
public record Installation(Path root, Path eclipse, Path launcher) {
    private static final String MAC_ECLIPSE = "Contents/Eclipse";

    /** The installation at {@code home}; anything that is not a KNIME is an error. */
    public static Installation at(Path home) throws IOException {
        if (!Files.isDirectory(home)) {
            throw notKnime(home, "it is not a folder");
        }
        Path real = home.toRealPath();
        Path root = real.endsWith(MAC_ECLIPSE) ? real.getParent().getParent() : real;
        Path eclipse = Files.isDirectory(root.resolve(MAC_ECLIPSE)) ? root.resolve(MAC_ECLIPSE) : root;
        Path launcher = Stream.of("knime", "knime.exe", "Contents/MacOS/knime")
                .map(root::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> notKnime(home, "it has no knime executable"));
        Installation installation = new Installation(root, eclipse, launcher);
        if (!Files.isRegularFile(installation.bundleList())) {
            throw notKnime(home, "it has no " + root.relativize(installation.bundleList()));
        }
        if (!installation.has("org.knime.core")) {
            throw notKnime(home, "it has no bundle org.knime.core");
        }
        return installation;
    }

    private static IllegalStateException notKnime(Path home, String reason) {
        return new IllegalStateException("KNIME_HOME=" + home + " is not a KNIME installation: " + reason);
    }

    /** The bundles that KNIME starts with; {@code plugins} may also hold ones that were replaced or uninstalled. */
    public List<InstalledBundle> bundles() throws IOException {
        return Files.readAllLines(bundleList()).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(","))
                .map(fields -> new InstalledBundle(fields[0], new Version(fields[1]), location(fields[2])))
                .toList();
    }

    private Path location(String uri) {
        return Path.of(eclipse.toUri().resolve(URI.create(uri.replace(" ", "%20"))));
    }

    public boolean has(String bundle) throws IOException {
        return bundles().stream().anyMatch(installed -> installed.name().equals(bundle));
    }

    /** Fails with the way out unless the installation has the bundle, which provides {@code what}. */
    void require(String bundle, String what, String feature) throws IOException {
        if (!has(bundle)) {
            throw new IllegalStateException(
                    "The KNIME at KNIME_HOME has no " + what + ": install the feature " + feature + " into it");
        }
    }

    /** Whether this KNIME is of the given version or a later one. */
    public boolean isAtLeast(int major, int minor) throws IOException {
        Version wanted = new Version(major, minor, 0);
        return bundles().stream()
                .anyMatch(bundle -> bundle.name().equals("org.knime.core")
                        && bundle.version().compareTo(wanted) >= 0);
    }

    /** The classes of every bundle but this project's own. */
    public List<Path> classPath(Path scratch) throws IOException {
        List<Path> classPath = new ArrayList<>();
        for (InstalledBundle bundle : bundles()) {
            if (!bundle.name().startsWith("org.selinf.")) {
                classPath.addAll(bundle.classPath(scratch));
            }
        }
        return classPath;
    }

    Path bundleList() {
        return eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    /** Copies the installation to {@code folder}, replacing what is there. */
    Installation copyTo(Path folder) throws IOException {
        Path target = root.equals(eclipse) ? folder : folder.resolveSibling(folder.getFileName() + ".app");
        if (Files.exists(target) && root.startsWith(target.toRealPath())) {
            throw new IllegalStateException("KNIME_HOME is in " + target + ", which the tests overwrite");
        }
        requireMovable();
        Folders.delete(target);
        Folders.copy(root, target);
        Installation copy = at(target);
        // This cache of resolved bundles may name the original's files.
        Folders.delete(copy.eclipse.resolve("configuration/org.eclipse.osgi"));
        return copy;
    }

    /** In a copy of an installation that is tied to its place, p2 would go on writing to the original. */
    private void requireMovable() throws IOException {
        Properties config = new Properties();
        try (InputStream in = Files.newInputStream(eclipse.resolve("configuration/config.ini"))) {
            config.load(in);
        }
        if (!config.getProperty("eclipse.p2.data.area", "").matches("@config\\.dir/\\.\\./p2/?")) {
            throw notMovable("its p2 data are not in its own p2 folder");
        }
        Path profile = eclipse.resolve("p2/org.eclipse.equinox.p2.engine/profileRegistry")
                .resolve(config.getProperty("eclipse.p2.profile") + ".profile");
        List<Path> states = Files.isDirectory(profile) ? Folders.files(profile, ".profile.gz") : List.of();
        if (states.isEmpty()) {
            throw notMovable("it has no p2 profile");
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(states.get(states.size() - 1)))) {
            String roaming = "/profile/properties/property[@name='org.eclipse.equinox.p2.roaming']/@value";
            if (!Xml.parse(in.readAllBytes()).text(roaming).equals("true")) {
                throw notMovable("its p2 profile is not a roaming one");
            }
        }
    }

    private IllegalStateException notMovable(String reason) {
        return new IllegalStateException("Cannot test in a copy of " + root + " without changing the original: "
                + reason + ". Point KNIME_HOME at a freshly unpacked KNIME.");
    }
}
