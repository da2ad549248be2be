package org.selinf.knime;

import java.util.EnumSet;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.RequirePorts.PortsAdder;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.report.ResultColumn;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.run.Warnings;
import org.selinf.knime.InferenceParameters.Report;

/** What Approximate Pivot and Selective MLE share: their inputs, and the way from those to the engine's result. */
final class InferenceNode {
    static final int MODEL_PORT = 0;
    static final int DATA_PORT = 1;

    private InferenceNode() {}

    static PortsAdder inputs(PortsAdder ports) {
        return ports.addInputPort(
                        "Selection model", "The model from Randomized Selection.", SelectionModelPortObject.type())
                .addInputPort(
                        "Data",
                        "Optional, and needed only to report your own choice of variables: the table that went into Randomized Selection. Any other table is refused.",
                        BufferedDataTable.TYPE_OPTIONAL);
    }

    /** Checks the settings, and sets the specs of the result table, the curves and the plot. */
    static void configure(
            ConfigureInput input, ConfigureOutput output, List<ResultColumn> results, List<ResultColumn> curves) {
        InferenceParameters parameters = input.getParameters();
        parameters.options(); // refuses impossible values
        SelectionModelPortObjectSpec model = input.getInPortSpec(MODEL_PORT);
        DataTableSpec data = input.getInTableSpec(DATA_PORT);
        if (parameters.report == Report.CHOSEN) {
            SelectiveInference.checkReported(
                    Columns.of(required(data)), model.columnOptions(), List.of(parameters.variables));
        }
        output.setOutSpec(0, model.width().spec(results));
        output.setOutSpec(1, NodeResults.tableSpec(curves));
        output.setOutSpec(2, NodeResults.imageSpec());
        Warnings.merge(unusedTable(parameters, data != null)).ifPresent(output::setWarningMessage);
    }

    static InferenceResult infer(ExecuteInput input, Resources resources, NodeResults outputs) {
        InferenceParameters parameters = input.getParameters();
        SelectionModel model =
                input.<SelectionModelPortObject>getInPortObject(MODEL_PORT).model();
        BufferedDataTable data = input.getInTable(DATA_PORT);
        InferenceResult result;
        if (parameters.report == Report.CHOSEN) {
            Execution execution =
                    resources.execution(input, EnumSet.of(Phase.READING, Phase.REFITTING, Phase.INFERRING));
            result = SelectiveInference.inferReported(
                    model,
                    TableSource.of(required(data), model.summary().options().excluded(), execution),
                    List.of(parameters.variables),
                    parameters.options(),
                    execution);
        } else {
            result = SelectiveInference.infer(
                    model, parameters.options(), resources.execution(input, EnumSet.of(Phase.INFERRING)));
        }
        outputs.warn(unusedTable(parameters, data != null));
        outputs.warn(result.warnings());
        return result;
    }

    static ResultWidth width(ExecuteInput input) {
        return input.<SelectionModelPortObject>getInPortObject(MODEL_PORT)
                .getSpec()
                .width();
    }

    private static <T> T required(T data) {
        if (data == null) {
            throw new InputException(
                    "To report your own choice of variables, connect the table that went into Randomized Selection to the second input.");
        }
        return data;
    }

    private static List<String> unusedTable(InferenceParameters parameters, boolean connected) {
        return connected && parameters.report == Report.SELECTED
                ? List.of(
                        "The table at the second input is not used, because the selected variables are reported. Make your own choice in the dialog, or disconnect it.")
                : List.of();
    }
}
