package org.selinf.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A throw-away copy of the KNIME at {@code KNIME_HOME}. Tests receive it with the built update site installed. */
public final class Knime {
    private final Installation installation;
    private final Launcher launcher;
    private final Director director;
    private final Probes probes;
    private boolean installed;

    Knime(Installation original, String name) throws IOException {
        Backend.requested().requireIn(original);
        installation = original.copyTo(Project.work(name));
        launcher = new Launcher(installation, Project.emptyWorkFolder(name + "-runs"));
        director = new Director(installation, launcher);
        probes = new Probes(installation, launcher);
    }

    /** A copy of its own, with the update site of an earlier version installed in place of the built one. */
    public static Knime withRelease(Installation original, Path site) throws IOException {
        Knime knime = new Knime(original, "knime-updated");
        knime.director.installRelease(site);
        return knime;
    }

    /** The copy's files. */
    public Installation installation() {
        return installation;
    }

    /** Runs a workflow folder or a {@code .knwf} file in the batch executor, with just the given options. */
    public Run runBatch(Path workflow, String... options) throws IOException {
        if (installation.isAtLeast(5, 9)) {
            installation.require("org.knime.ap.batch", "batch executor", "org.knime.features.ap.batch");
        }
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add((Files.isDirectory(workflow) ? "-workflowDir=" : "-workflowFile=") + workflow.toAbsolutePath());
        return launcher.run(launcher.newFolder("batch"), "org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    /** Loads, executes, saves and reloads a copy of every workflow below {@code root}. Fails if none ran. */
    public List<Testflow> runTestflows(Path root) throws IOException {
        installation.require(
                "org.knime.testing.application", "testflow runner", "org.knime.features.testing.application");
        Path folder = launcher.newFolder("testflows");
        Path reports = Files.createDirectories(folder.resolve("reports"));
        List<String> arguments = List.of(
                "-root", root.toAbsolutePath().toString(),
                "-xmlResultDir", reports.toString(),
                "-loadSaveLoad", "-logMessages");
        Run run = launcher.runWithDisplay(folder, "org.knime.testing.NGTestflowRunner", arguments);
        List<Testflow> testflows = Testflow.readAll(reports);
        if (testflows.isEmpty()) {
            throw new AssertionError("No workflow below " + root + " ran. " + run);
        }
        run.requireSuccess();
        return testflows;
    }

    /** Runs the application class {@code org.selinf.probe.<probe>} of {@code src/probe} inside KNIME. */
    public Run runProbe(String probe, String... arguments) throws IOException {
        return runProbe(List.of(), probe, arguments);
    }

    /** The same with further options for KNIME's Java, such as {@code -Xmx256m}. */
    public Run runProbe(List<String> javaOptions, String probe, String... arguments) throws IOException {
        return probes.run(probe, List.of(arguments), javaOptions);
    }

    /** Lets the p2 director replace the installed version by the built one. */
    public void update() throws IOException {
        director.update();
    }

    /** Whether the p2 director lists the feature as installed. */
    public boolean listsFeature() throws IOException {
        return director.listsFeature();
    }

    /** Uninstalls the feature. The next test that asks for this KNIME gets it installed again. */
    public void uninstall() throws IOException {
        installed = false;
        director.uninstall();
    }

    Knime withExtension() throws IOException {
        if (!installed) {
            director.install();
            installed = true;
        }
        return this;
    }
}
