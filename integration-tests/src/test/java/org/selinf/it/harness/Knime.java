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

    Knime(Installation original) throws IOException {
        installation = original.copyTo(Project.work("knime"));
        launcher = new Launcher(installation, Project.emptyWorkFolder("knime-runs"));
        director = new Director(installation, launcher);
        probes = new Probes(installation, launcher);
    }

    /** The copy's files. */
    public Installation installation() {
        return installation;
    }

    /** Runs a workflow folder or a {@code .knwf} file in the batch executor, with just the given options. */
    public Run runBatch(Path workflow, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add((Files.isDirectory(workflow) ? "-workflowDir=" : "-workflowFile=") + workflow.toAbsolutePath());
        return launcher.run(launcher.newFolder("batch"), "org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    /** Loads, executes, saves and reloads a copy of every workflow below {@code root}. Fails if none ran. */
    public List<Testflow> runTestflows(Path root) throws IOException {
        if (!installation.has("org.knime.testing.application")) {
            throw new IllegalStateException("The KNIME at KNIME_HOME has no testflow runner: install the feature"
                    + " org.knime.features.testing.application into it");
        }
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
        return probes.run(probe, List.of(arguments));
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
