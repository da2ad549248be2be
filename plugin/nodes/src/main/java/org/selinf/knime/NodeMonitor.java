package org.selinf.knime;

import java.util.Set;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.selinf.engine.run.Monitor;
import org.selinf.engine.run.Phase;

/** Shows the engine's phases on a node's progress bar, and passes KNIME's cancellation on. */
final class NodeMonitor implements Monitor {
    private final ExecutionMonitor node;
    private final Set<Phase> phases;
    private double done;

    /** The bar is shared among the given phases, the only ones that the node goes through. */
    NodeMonitor(ExecutionMonitor node, Set<Phase> phases) {
        this.node = node;
        this.phases = phases;
    }

    /** Roughly how long a phase takes beside the others. */
    private static int weight(Phase phase) {
        return switch (phase) {
            case REFITTING -> 1;
            case TUNING, SELECTING -> 2;
            case READING -> 5;
            case INFERRING -> 10;
            case SIMULATING -> 90;
        };
    }

    /** The bar never moves back, though a phase may make several passes, or be entered again. */
    @Override
    public synchronized void progress(Phase phase, double fraction) {
        double before = phases.stream()
                .filter(other -> other.compareTo(phase) < 0)
                .mapToInt(NodeMonitor::weight)
                .sum();
        double within = Double.isNaN(fraction) ? 0 : fraction * weight(phase);
        done = Math.max(
                done,
                Math.min(
                        1,
                        (before + within)
                                / phases.stream().mapToInt(NodeMonitor::weight).sum()));
        node.setProgress(done, phase.label());
    }

    @Override
    public boolean isCancelled() {
        return isCancelled(node);
    }

    static boolean isCancelled(ExecutionMonitor node) {
        try {
            node.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }
}
