package org.selinf.knime;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.KNIMEException;
import org.knime.core.util.ThreadPool;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.parameters.NodeParameters;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;
import org.selinf.engine.run.Warnings;

/** Builds a node's model from two steps that call the engine, and turns the engine's exceptions into KNIME's. */
final class Models {
    /** Sets the output specs. */
    interface Configure {
        void configure(ConfigureInput input, ConfigureOutput output);
    }

    /** Sets the outputs. */
    interface Execute {
        void execute(ExecuteInput input, NodeResults outputs) throws CanceledExecutionException;
    }

    private Models() {}

    static Function<RequireModelParameters, DefaultModel> of(
            Class<? extends NodeParameters> parameters, Configure configure, Execute execute) {
        return model -> model.parametersClass(parameters)
                .configure((input, output) -> configure(configure, input, output))
                .execute((input, output) -> execute(execute, input, output));
    }

    /** Extra threads wait for a place in KNIME's pool, so its limit holds across all running nodes. */
    static Execution execution(ExecuteInput input, Set<Phase> phases) {
        return execution(input.getExecutionContext(), phases);
    }

    /** The same, on a part of the node's progress bar. */
    static Execution execution(ExecutionMonitor progress, Set<Phase> phases) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        Execution defaults = Execution.withDefaults();
        Monitor monitor = new NodeMonitor(progress, phases);
        monitor.progress(Collections.min(phases), 0); // the node may read the table before the engine does
        return defaults.withMonitor(monitor)
                .withThreads(Math.max(1, Math.min(defaults.threads(), pool.getMaxThreads())))
                .withExecutor(pool::enqueue);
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
        try {
            NodeResults outputs = new NodeResults(input.getExecutionContext(), output);
            step.execute(input, outputs);
            Warnings.merge(outputs.warnings()).ifPresent(output::setWarningMessage);
        } catch (AnalysisException e) {
            throw new KNIMEException(e.getMessage(), e);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        }
    }
}
