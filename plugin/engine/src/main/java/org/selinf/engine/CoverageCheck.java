package org.selinf.engine;

import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.simulate.Scenario;
import org.selinf.engine.internal.simulate.Simulation;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.CoverageOptions;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.CoverageResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.RowSource;

/**
 * Tests the method on the user's own predictors: simulates responses from a known truth, repeats the selection and the
 * inference with the same settings (σ is estimated anew unless given), and counts how often the intervals cover.
 */
public final class CoverageCheck {
    private CoverageCheck() {}

    /**
     * Runs the check. Its draws come from the selection's seed.
     *
     * @throws InputException if the table or the options cannot be used, or a perturbation is given
     * @throws CancellationException if the monitor asks for it
     */
    public static CoverageResult run(
            RowSource data,
            SelectionOptions selection,
            InferenceOptions inference,
            CoverageOptions options,
            Execution execution) {
        if (selection.perturbation().isPresent()) {
            throw new InputException(
                    "A coverage check draws new noise for each replication, so it cannot replay a perturbation.");
        }
        return Heap.guard(() -> {
            try (Selection procedure = Selection.prepare(data, selection, execution)) {
                Model model = procedure.run(execution);
                Work work = Work.begin(execution, Phase.SIMULATING);
                Scenario scenario = Scenario.of(options.truth(), procedure.data(), model, work);
                Simulation.Figures figures = new Simulation(procedure, scenario, inference, selection.seed())
                        .run(options.replications(), work);
                return new CoverageResult(
                        model.summaryWithoutTargets(),
                        inference,
                        options,
                        figures.selective(),
                        figures.naive(),
                        Stream.concat(
                                        Families.of(procedure.data()).simulationWarning(model.summary()).stream(),
                                        figures.warnings().stream())
                                .toList());
            }
        });
    }
}
