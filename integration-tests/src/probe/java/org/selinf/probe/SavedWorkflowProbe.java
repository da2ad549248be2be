package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.util.FileUtil;

/** Saves an executed workflow of selection, inference and simulation, and loads it again: as it is, as an older one, and damaged. */
public final class SavedWorkflowProbe extends Probe {
    private static final List<String> NODES =
            List.of("Randomized Selection (#2)", "Approximate Pivot (#3)", "Selective MLE (#4)", "Coverage Check (#5)");
    private static final String PORT_FILE = NODES.get(0) + "/port_1/object/portobject.zip";

    private interface Change {
        void apply(Path path) throws Exception;
    }

    @Override
    void observe(Path folder, Path examples, ObjectNode findings) throws Exception {
        Path saved = folder.resolve("saved");
        try (Workflow workflow = Workflow.create(saved)) {
            build(workflow, examples);
            findings.set("executed", snapshots(workflow));
            findings.put("loader", Snapshots.loader(workflow.node(2)));
            JScrollPane view =
                    (JScrollPane) workflow.node(2).getOutPort(1).getPortObject().getViews()[0];
            findings.put("portView", ((JTextArea) view.getViewport().getView()).getText());
            workflow.save();
            copySelection(workflow, findings.putObject("copy"));
        }
        changeModel(saved, model -> Files.copy(model, folder.resolve("model.selinf")));
        reload(saved, "reloaded", workflow -> {}, findings);
        reload(saved, "older", SavedWorkflowProbe::forgetDefaults, findings);
        reload(saved, "damaged", workflow -> changeModel(workflow, SavedWorkflowProbe::cutShort), findings);
        reload(saved, "newer", workflow -> changeModel(workflow, SavedWorkflowProbe::raiseVersion), findings);
    }

    private static void build(Workflow workflow, Path examples) throws Exception {
        NativeNodeContainer table = workflow.addCsv(examples.resolve("blood-pressure.csv"));
        NativeNodeContainer selection = workflow.append(table, "RandomizedSelection");
        workflow.append(selection, "ApproximatePivot");
        workflow.append(selection, "SelectiveMle");
        NativeNodeContainer coverage = workflow.append(table, "CoverageCheck");
        ObjectNode settings = Snapshots.JSON.createObjectNode().put("target", "systolic_bp");
        workflow.set(selection, settings);
        workflow.set(coverage, settings.put("replications", 100));
        workflow.execute();
    }

    /** A pasted node shares its factory with the original. */
    private static void copySelection(Workflow workflow, ObjectNode findings) throws Exception {
        WorkflowCopyContent original = WorkflowCopyContent.builder()
                .setNodeIDs(workflow.node(2).getID())
                .build();
        NativeNodeContainer copy = workflow.node(workflow.manager()
                .copyFromAndPasteHere(workflow.manager(), original)
                .getNodeIDs()[0]);
        workflow.connect(workflow.node(1), 1, copy, 1);
        workflow.set(copy, Snapshots.JSON.createObjectNode().put("target", "bmi"));
        workflow.execute();
        findings.put("original", Snapshots.page(workflow.node(2))).put("copy", Snapshots.page(copy));
    }

    /** Loads a changed copy; then runs the inference again on the loaded model, and then everything. */
    private static void reload(Path saved, String name, Change change, ObjectNode findings) throws Exception {
        Path copy = saved.resolveSibling(name);
        FileUtil.copyDir(saved.toFile(), copy.toFile());
        change.apply(copy);
        try (Workflow workflow = Workflow.load(copy)) {
            ObjectNode finding = findings.putObject(name).put("loadMessage", workflow.loadMessage());
            finding.set("loaded", snapshots(workflow));
            workflow.manager().resetAndConfigureNode(workflow.node(3).getID());
            workflow.manager().resetAndConfigureNode(workflow.node(4).getID());
            workflow.execute();
            finding.set("inferredAgain", snapshots(workflow));
            workflow.manager().resetAndConfigureAll();
            workflow.execute();
            finding.set("runAgain", snapshots(workflow));
        }
    }

    private static ArrayNode snapshots(Workflow workflow) throws IOException {
        ArrayNode snapshots = Snapshots.JSON.createArrayNode();
        for (int number = 2; number < 2 + NODES.size(); number++) {
            snapshots.add(Snapshots.of(workflow.node(number)));
        }
        return snapshots;
    }

    /** Removes every setting that an absent key stands for, as if it had not existed when the workflow was saved. */
    private static void forgetDefaults(Path workflow) throws Exception {
        for (String node : NODES) {
            Path file = workflow.resolve(node).resolve("settings.xml");
            NodeSettings settings;
            try (InputStream in = Files.newInputStream(file)) {
                settings = (NodeSettings) NodeSettings.loadFromXML(in);
            }
            NodeSettings full = settings.getNodeSettings("model");
            NodeSettings kept = (NodeSettings) settings.addNodeSettings("model");
            List.of("target", "replications", "defaults").stream()
                    .filter(full::containsKey)
                    .map(full::getEntry)
                    .forEach(kept::addEntry);
            settings.saveToXML(Files.newOutputStream(file));
        }
    }

    private static void changeModel(Path workflow, Change change) throws Exception {
        changeEntry(workflow.resolve(PORT_FILE), "model.selinf", change);
    }

    private static void changeEntry(Path zip, String entry, Change change) throws Exception {
        try (FileSystem entries = FileSystems.newFileSystem(zip)) {
            change.apply(entries.getPath(entry));
        }
    }

    private static void cutShort(Path model) throws IOException {
        byte[] bytes = Files.readAllBytes(model);
        Files.write(model, Arrays.copyOf(bytes, bytes.length * 3 / 4));
    }

    private static void raiseVersion(Path model) throws Exception {
        changeEntry(model, "model.json", json -> {
            ObjectNode description = (ObjectNode) Snapshots.JSON.readTree(Files.readString(json));
            Files.writeString(json, description.put("version", 999).toString());
        });
    }
}
