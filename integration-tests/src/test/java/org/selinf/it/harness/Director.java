package org.selinf.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Installs and uninstalls the built extension with the p2 director of the KNIME under test. */
final class Director {
    private static final String FEATURE = "org.selinf.feature.group";

    private final Installation installation;
    private final Launcher launcher;

    Director(Installation installation, Launcher launcher) {
        this.installation = installation;
        this.launcher = launcher;
    }

    void install() throws IOException {
        removeEarlierBuild();
        director("install", "-repository", repository(Project.siteZip()), "-installIU", FEATURE);
        requireBuiltBundles();
    }

    void installRelease(Path site) throws IOException {
        removeEarlierBuild();
        director("install", "-repository", repository(site), "-installIU", FEATURE);
    }

    /** In one step, so that a failure leaves the installed version in place. */
    void update() throws IOException {
        director(
                "update", "-repository", repository(Project.siteZip()), "-uninstallIU", FEATURE, "-installIU", FEATURE);
        requireBuiltBundles();
    }

    private static String repository(Path site) {
        return "jar:" + site.toUri() + "!/";
    }

    private void requireBuiltBundles() throws IOException {
        for (InstalledBundle bundle : installation.bundles()) {
            if (bundle.name().startsWith("org.selinf.")
                    && Files.mismatch(bundle.location(), Project.bundle(bundle.name())) >= 0) {
                throw new AssertionError(bundle.location() + " is not the bundle that was just built");
            }
        }
    }

    void uninstall() throws IOException {
        director("uninstall", "-uninstallIU", FEATURE);
    }

    boolean listsFeature() throws IOException {
        return director("list", "-listInstalledRoots")
                .output()
                .lines()
                .anyMatch(line -> line.startsWith(FEATURE + "/"));
    }

    /** p2 would reuse the jars of an earlier build with the same version, even after it was uninstalled. */
    private void removeEarlierBuild() throws IOException {
        if (installation.has("org.selinf.engine")) {
            uninstall();
        }
        String engine = Project.bundle("org.selinf.engine").getFileName().toString();
        if (Files.exists(installation.eclipse().resolve("plugins").resolve(engine))) {
            String collector = "org.eclipse.equinox.p2.garbagecollector.application";
            launcher.run(launcher.newFolder("collect"), collector, List.of()).requireSuccess();
        }
    }

    private Run director(String kind, String... arguments) throws IOException {
        return launcher.run(launcher.newFolder(kind), "org.eclipse.equinox.p2.director", List.of(arguments))
                .requireSuccess();
    }
}
