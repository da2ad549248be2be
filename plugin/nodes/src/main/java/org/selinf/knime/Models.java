package org.selinf.knime;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.parameters.NodeParameters;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.Warnings;

/** Builds a node's model from two steps that call the engine, and turns the engine's exceptions into KNIME's. */
final class Models {
    /** Sets the output specs. */
    interface Configure {
        void configure(ConfigureInput input, ConfigureOutput output);
    }

    /** Sets the outputs. It is called a second time if its share of the memory was too small. */
    interface Execute {
        void execute(ExecuteInput input, Resources resources, NodeResults outputs) throws CanceledExecutionException;
    }

    /** All workflows run in one heap, so there is one budget. */
    private static final MemoryBudget MEMORY =
            new MemoryBudget(Runtime.getRuntime().maxMemory());

    private Models() {}

    static Function<RequireModelParameters, DefaultModel> of(
            Class<? extends NodeParameters> parameters, Configure configure, Execute execute) {
        return model -> model.parametersClass(parameters)
                .configure((input, output) -> configure(configure, input, output))
                .execute((input, output) -> execute(execute, input, output));
    }

    private static void configure(Configure step, ConfigureInput input, ConfigureOutput output)
            throws InvalidSettingsException {
        try {
            step.configure(input, output);
        } catch (AnalysisException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    private static void execute(Execute step, ExecuteInput input, ExecuteOutput output)
            throws CanceledExecutionException, KNIMEException {
        ExecutionContext context = input.getExecutionContext();
        try {
            MEMORY.run(
                    bytes -> {
                        NodeResults outputs = new NodeResults(context, output);
                        step.execute(input, new Resources(bytes), outputs);
                        Warnings.merge(outputs.warnings()).ifPresent(output::setWarningMessage);
                    },
                    () -> keepsWaiting(context));
        } catch (AnalysisException e) {
            context.checkCanceled(); // cancelling interrupts the thread, which can break off a read
            throw new KNIMEException(e.getMessage(), e);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        }
    }

    private static boolean keepsWaiting(ExecutionMonitor node) {
        node.setProgress(0, "Waiting for memory that other nodes are using");
        return !NodeMonitor.isCancelled(node);
    }
}
