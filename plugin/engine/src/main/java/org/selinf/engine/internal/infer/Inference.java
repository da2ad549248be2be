package org.selinf.engine.internal.infer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.selinf.engine.internal.law.Laws;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;

/** Infers about every target of a model, in parallel. */
public final class Inference {
    private Inference() {}

    private record Finding(Estimate naive, Estimate selective, List<CurvePoint> curve, Optional<String> failure) {}

    /**
     * A target whose solver fails gets missing cells and a warning.
     *
     * @throws ConvergenceException if the work that all targets share fails
     */
    public static InferenceResult of(Model model, InferenceOptions options, Execution execution) {
        Work work = Work.begin(execution, Phase.INFERRING);
        return of(model, options, () -> Laws.of(model, options.approximation(), work), work);
    }

    /** With any source of log h, which is asked only if there are targets. */
    static InferenceResult of(
            Model model, InferenceOptions options, Supplier<Function<Target, SelectionProbability>> source, Work work) {
        List<Target> targets = model.targets().list();
        List<Finding> findings = List.of();
        if (!targets.isEmpty()) {
            Function<Target, SelectionProbability> laws = laws(source);
            findings = work.map(targets.size(), m -> find(new Coefficient(targets.get(m), options), laws));
        }
        List<Estimate> naive = adjusted(findings.stream().map(Finding::naive).toList());
        List<Estimate> selective =
                adjusted(findings.stream().map(Finding::selective).toList());
        List<VariableResult> variables = new ArrayList<>();
        Map<String, List<String>> failures = new LinkedHashMap<>();
        for (int m = 0; m < targets.size(); m++) {
            Target target = targets.get(m);
            String name = model.predictors().get(target.column());
            double sd = target.length() / Math.sqrt(model.summary().data().rowsUsed() - 1.0);
            variables.add(new VariableResult(
                    name,
                    target.role(),
                    sd,
                    naive.get(m),
                    selective.get(m),
                    findings.get(m).curve()));
            findings.get(m)
                    .failure()
                    .ifPresent(cause -> failures.computeIfAbsent(cause, c -> new ArrayList<>())
                            .add(name));
        }
        List<String> warnings = new ArrayList<>(model.targets().warnings());
        failures.forEach(
                (cause, names) -> warnings.add("No selective figures for " + Names.list(names) + ": " + cause + "."));
        return new InferenceResult(model.summary(), options, variables, warnings);
    }

    private static Function<Target, SelectionProbability> laws(
            Supplier<Function<Target, SelectionProbability>> source) {
        try {
            return source.get();
        } catch (ConvergenceException e) {
            throw new ConvergenceException("The selection cannot be adjusted for: " + e.getMessage() + ".");
        }
    }

    private static Finding find(Coefficient coefficient, Function<Target, SelectionProbability> laws) {
        if (!coefficient.target().exists()) {
            return new Finding(Estimate.MISSING, Estimate.MISSING, List.of(), Optional.empty());
        }
        try {
            SelectiveLaw law = new SelectiveLaw(laws.apply(coefficient.target()));
            return new Finding(
                    coefficient.naive(),
                    coefficient.selective(law),
                    coefficient.options().curves() ? coefficient.curve(law) : List.of(),
                    Optional.empty());
        } catch (ConvergenceException e) {
            return new Finding(coefficient.naive(), Estimate.MISSING, List.of(), Optional.of(e.getMessage()));
        }
    }

    private static List<Estimate> adjusted(List<Estimate> estimates) {
        double[] pValues = estimates.stream().mapToDouble(Estimate::pValue).toArray();
        double[] holm = Multiplicity.holm(pValues);
        double[] bh = Multiplicity.benjaminiHochberg(pValues);
        return IntStream.range(0, pValues.length)
                .mapToObj(m -> {
                    Estimate e = estimates.get(m);
                    return new Estimate(e.value(), e.stdError(), e.lower(), e.upper(), e.pValue(), holm[m], bh[m]);
                })
                .toList();
    }
}
