package org.selinf.engine.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.check.SimulationChecks;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.infer.Coefficient;
import org.selinf.engine.internal.law.EventLaw;
import org.selinf.engine.internal.law.Laws;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Alternative;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.run.AnalysisException;
import org.selinf.engine.run.ConvergenceException;

/**
 * Coverage by simulation. An interval's truth is the coefficient that its refit would find with no noise: the
 * projection of the true mean on that replication's selected model.
 */
public final class Simulation {

    private final Selection selection;
    private final Scenario scenario;
    private final InferenceOptions options;
    private final long seed;

    /** Both methods' figures, on the same intervals. */
    public record Figures(Coverage selective, Coverage naive, List<String> warnings) {}

    private record Replication(List<Trial> selective, List<Trial> naive, int skipped, Optional<String> failure) {}

    public Simulation(Selection selection, Scenario scenario, InferenceOptions options, long seed) {
        this.selection = selection;
        this.scenario = scenario;
        this.options = options;
        this.seed = seed;
    }

    /** Each replication's draws depend on the seed and its number alone, so threads change nothing. */
    public Figures run(int count, Work work) {
        List<Replication> replications =
                work.map(count, number -> attempt(Draws.hash(seed, "replication " + number), work.nested()));
        Coverage selective = Trial.summarise(
                replications.stream().map(Replication::selective).toList());
        Coverage naive =
                Trial.summarise(replications.stream().map(Replication::naive).toList());

        List<String> failures = replications.stream()
                .flatMap(replication -> replication.failure().stream())
                .toList();
        int skipped = replications.stream().mapToInt(Replication::skipped).sum();
        return new Figures(selective, naive, SimulationChecks.of(count, failures, skipped, selective.intervals()));
    }

    private Replication attempt(long ownSeed, Work work) {
        try {
            return replicate(ownSeed, work);
        } catch (AnalysisException e) {
            return new Replication(List.of(), List.of(), 0, Optional.of(e.getMessage()));
        }
    }

    private Replication replicate(long ownSeed, Work work) {
        Outcome outcome = scenario.simulate(new Draws(ownSeed, "response"), work);
        Model model = selection.run(outcome, ownSeed, work.execution());
        List<Target> targets = model.targets().list();
        List<Trial> selective = new ArrayList<>();
        List<Trial> naive = new ArrayList<>();
        if (targets.isEmpty()) {
            return new Replication(selective, naive, 0, Optional.empty());
        }
        double[] truths = Scenario.refit(scenario.noiseless(), model, work)
                .fit()
                .on(targets.stream().mapToInt(Target::column).toArray())
                .coefficients();
        EventLaw laws = Laws.of(model, options.approximation(), work);
        Student student = new Student(model.summary().tuning().conventions().degreesOfFreedom());
        int skipped = 0;
        for (int m = 0; m < targets.size(); m++) {
            Target target = targets.get(m);
            if (!target.exists()) {
                skipped++;
                continue;
            }
            double truth = truths[m] / target.length();
            Coefficient coefficient =
                    new Coefficient(target, options.withNullValue(truth).withAlternative(Alternative.GREATER), student);
            int sign = model.sign(target);
            try {
                Estimate adjusted = coefficient.selective(coefficient.law(laws.of(target)));
                Estimate plain = coefficient.naive();
                selective.add(Trial.of(adjusted, truth, adjusted.pValue(), sign, plain.stdError()));
                naive.add(Trial.of(plain, truth, plain.pValue(), sign, plain.stdError()));
            } catch (ConvergenceException e) {
                skipped++;
            }
        }
        return new Replication(selective, naive, skipped, Optional.empty());
    }
}
