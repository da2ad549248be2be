package org.selinf.knime;

import java.util.Collections;
import java.util.Set;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.FileUtil;
import org.knime.core.util.ThreadPool;
import org.knime.node.DefaultModel.ExecuteInput;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;

/**
 * What one run of a node may use of KNIME.
 *
 * @param memory its bytes of the {@link MemoryBudget}
 */
record Resources(long memory) {
    /** Extra threads wait for a place in KNIME's pool, so its limit holds across all running nodes. */
    Execution execution(ExecuteInput input, Set<Phase> phases) {
        return execution(input.getExecutionContext(), phases);
    }

    /** The same, on a part of the node's progress bar. */
    Execution execution(ExecutionMonitor progress, Set<Phase> phases) {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        Execution defaults = Execution.withDefaults();
        Monitor monitor = new NodeMonitor(progress, phases);
        monitor.progress(Collections.min(phases), 0); // the node may read the table before the engine does
        return defaults.withMonitor(monitor)
                .withThreads(Math.max(1, Math.min(defaults.threads(), pool.getMaxThreads())))
                .withExecutor(pool::enqueue)
                .withMemory(memory)
                .withTemporaryFolder(FileUtil.getWorkflowTempDir().toPath());
    }
}
