package org.selinf.knime;

import java.awt.Font;
import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.Factors;
import org.selinf.engine.report.TextReport;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.AnalysisException;

/** A selection model on its way from Randomized Selection to the nodes that infer and predict. Immutable. */
public final class SelectionModelPortObject implements PortObject {
    /** For KNIME's port type registry. It stores one entry: the model file that the command line writes and reads. */
    public static final class Serializer extends PortObjectSerializer<SelectionModelPortObject> {
        private static final String ENTRY = "model.selinf";

        @Override
        public void savePortObject(
                SelectionModelPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            try {
                object.model.write(out);
            } catch (AnalysisException e) {
                throw new IOException(e.getMessage(), e);
            }
            out.closeEntry();
        }

        /** Without an entry the stream is empty, which the engine reports like any other damage. */
        @Override
        public SelectionModelPortObject loadPortObject(
                PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor) throws IOException {
            in.getNextEntry();
            try {
                return new SelectionModelPortObject(SelectionModel.read(in));
            } catch (AnalysisException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    private final SelectionModel model;

    SelectionModelPortObject(SelectionModel model) {
        this.model = model;
    }

    static PortType type() {
        return PortTypeRegistry.getInstance().getPortType(SelectionModelPortObject.class);
    }

    SelectionModel model() {
        return model;
    }

    @Override
    public SelectionModelPortObjectSpec getSpec() {
        SelectionSummary summary = model.summary();
        return new SelectionModelPortObjectSpec(
                summary.options(), summary.tuning().conventions().factors() == Factors.WHOLE, model.predictionSpec());
    }

    @Override
    public String getSummary() {
        SelectionSummary summary = model.summary();
        long selected = summary.variables().stream()
                .filter(variable -> variable.role() == Role.SELECTED)
                .count();
        return "Target: " + summary.options().response() + ", Selected: " + selected + " of "
                + summary.data().candidates() + ", Rows: " + summary.data().rowsUsed();
    }

    /** KNIME's public API has only this Swing form of a port view. */
    @Override
    public JComponent[] getViews() {
        JTextArea text =
                new JTextArea(TextReport.selection(model.summary()) + "\n" + TextReport.settings(model.summary()));
        text.setEditable(false);
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
        JScrollPane view = new JScrollPane(text);
        view.setName("Selection model");
        return new JComponent[] {view};
    }
}
