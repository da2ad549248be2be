package org.selinf.knime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.util.FileUtil;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.run.InputException;

/** The Selection Model Reader node: brings a model file of the command line into a workflow. */
public final class SelectionModelReaderNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Reads a selection model that the command line saved with <i>selinf select --model</i>, or that KNIME's \
            Model Writer wrote.</p>
            <h3>When to use it</h3>
            <p>Use it when the selection ran outside KNIME. To go the other way, connect Randomized Selection to \
            <b>Model Writer</b>: <i>selinf infer</i> and <i>selinf predict</i> read its file.</p>
            <h3>How to read the output</h3>
            <p>The model stands in for that of Randomized Selection, ahead of <b>Approximate Pivot</b>, <b>Selective \
            MLE</b> or <b>Selective Predictor</b>. The view shows what was selected, and the selection's warnings are \
            repeated.</p>
            """;

    /** The field's name is its key in workflows and for flow variables. */
    @LoadDefaultsForAbsentFields
    static final class Parameters implements NodeParameters {
        private static final String KNIME_URL = "knime://";

        @Section(title = "Input")
        interface InputSection {}

        @Layout(InputSection.class)
        @Widget(title = "File", description = """
                The full path of the model, or a KNIME URL such as <i>knime://knime.workflow/data/model.selinf</i>.""")
        String file = "";

        /** The file may still be missing: an earlier node can be about to write it. */
        void check() {
            if (file == null || file.isBlank()) {
                throw new InputException("No file is set. Open the dialog, and give the path of a selection model.");
            }
            try {
                if (!file.startsWith(KNIME_URL) && !Path.of(file).isAbsolute()) {
                    throw new InputException(
                            "'" + file + "' is neither a full path nor a URL that starts with " + KNIME_URL + ".");
                }
            } catch (InvalidPathException e) {
                throw new InputException("'" + file + "' is not a path: " + e.getReason() + ".", e);
            }
        }

        SelectionModel read() {
            try (InputStream in = file.startsWith(KNIME_URL)
                    ? FileUtil.openStreamWithTimeout(FileUtil.toURL(file))
                    : Files.newInputStream(Path.of(file))) {
                return SelectionModel.read(in);
            } catch (NoSuchFileException e) {
                throw new InputException("There is no file '" + file + "'.", e);
            } catch (AccessDeniedException e) {
                throw new InputException("There is no permission to read '" + file + "'.", e);
            } catch (IOException e) {
                throw new InputException("'" + file + "' cannot be read: " + e.getMessage(), e);
            }
        }
    }

    private static final OptionalPlot PLOT = new OptionalPlot(1, Descriptions.STABILITY_PLOT);

    /** For KNIME's node repository. */
    public SelectionModelReaderNodeFactory() {
        super(DefaultNode.create()
                .name("Selection Model Reader")
                .icon("selection-model-reader.png")
                .shortDescription("Reads a selection model that the command line saved.")
                .fullDescription(DESCRIPTION + Descriptions.GUARANTEE)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(PLOT.after(ports -> ports.addOutputPort(
                        "Selection model", "The model in the file.", SelectionModelPortObject.type())))
                .model(Models.of(
                        Parameters.class,
                        SelectionModelReaderNodeFactory::configure,
                        SelectionModelReaderNodeFactory::execute))
                .addView(HtmlView.describedAs("The variables that were chosen, and the settings that chose them."))
                .nodeType(NodeType.Source)
                .keywords(Descriptions.keywords("read", "load", "import", "model", "selinf")));
    }

    private static void configure(ConfigureInput input, ConfigureOutput output) {
        input.<Parameters>getParameters().check();
        PLOT.configure(input, output);
    }

    private static void execute(ExecuteInput input, Resources resources, NodeResults outputs) {
        SelectionModel model = input.<Parameters>getParameters().read();
        outputs.set(0, new SelectionModelPortObject(model));
        PLOT.draw(input, outputs, () -> Plots.stability(model.summary()));
        outputs.view(Pages.selection(model.summary()));
        outputs.warn(model.summary().warnings());
    }
}
