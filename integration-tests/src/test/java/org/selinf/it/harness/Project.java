package org.selinf.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the checkout keeps its files, and where the build leaves what it ships. */
public final class Project {
    /** Maven runs tests in their module's folder. */
    private static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    private Project() {}

    /** A file or folder of the checkout. */
    public static Path path(String relative) {
        return ROOT.resolve(relative);
    }

    public static String version() {
        return System.getProperty("selinf.version");
    }

    public static Path siteZip() {
        return path("update-site/target/selinf-update-site-" + version() + ".zip");
    }

    /** A bundle as the update site holds it. */
    public static Path bundle(String name) {
        return path("update-site/target/repository/plugins/" + name + "_" + version() + ".jar");
    }

    public static Path cliJar() {
        return path("cli/target/selinf.jar");
    }

    /** An empty folder under this module's {@code target}; it stays there after the build, to be looked at. */
    public static Path emptyWorkFolder(String name) throws IOException {
        Path folder = work(name);
        Folders.delete(folder);
        return Files.createDirectories(folder);
    }

    static Path work(String name) {
        return path("integration-tests/target").resolve(name);
    }
}
