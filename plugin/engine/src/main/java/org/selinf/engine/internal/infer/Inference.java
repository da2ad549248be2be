package org.selinf.engine.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.law.EventLaw;
import org.selinf.engine.internal.law.Laws;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;

/** Infers about every target of a model, in parallel. */
public final class Inference {
    private Inference() {}

    private record Finding(
            Estimate naive,
            Estimate selective,
            double pValueAtZero,
            List<CurvePoint> curve,
            Optional<String> failure) {}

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
    static InferenceResult of(Model model, InferenceOptions options, Supplier<EventLaw> source, Work work) {
        List<Target> targets = model.targets().list();
        List<String> warnings = new ArrayList<>(model.targets().warnings());
        if (targets.isEmpty()) {
            return new InferenceResult(model.summary(), options, List.of(), warnings);
        }
        EventLaw law = shared(source);
        Conventions conventions = model.summary().tuning().conventions();
        Student student = new Student(conventions.degreesOfFreedom());
        boolean whole = conventions.factors() == Factors.WHOLE;
        List<Finding> findings =
                work.map(targets.size(), m -> find(new Coefficient(targets.get(m), options, student), law, whole));
        List<Estimate> naive = adjusted(findings.stream().map(Finding::naive).toList());
        List<Estimate> selective =
                adjusted(findings.stream().map(Finding::selective).toList());
        Map<String, Double> columnTests = whole ? columnTests(model, findings, law, student, warnings) : Map.of();
        Map<String, Double> frequencies = new HashMap<>();
        model.summary().stability().forEach(each -> frequencies.put(each.name(), each.share()));
        double rows = model.summary().data().rowsUsed();
        List<VariableResult> variables = new ArrayList<>();
        Map<String, List<String>> failures = new LinkedHashMap<>();
        for (int m = 0; m < targets.size(); m++) {
            Target target = targets.get(m);
            Predictor predictor = target.predictor();
            boolean counted = !frequencies.isEmpty() && target.role() != Role.ALWAYS;
            variables.add(new VariableResult(
                    predictor.name(),
                    target.role(),
                    target.length() / Math.sqrt(model.weight() / rows * (rows - 1)),
                    naive.get(m),
                    selective.get(m),
                    findings.get(m).curve(),
                    predictor.column(),
                    predictor.reference(),
                    columnTests.getOrDefault(predictor.column(), Double.NaN),
                    model.sign(target),
                    counted ? frequencies.getOrDefault(predictor.unit(), 0.0) : Double.NaN));
            findings.get(m)
                    .failure()
                    .ifPresent(cause -> failures.computeIfAbsent(cause, c -> new ArrayList<>())
                            .add(predictor.name()));
        }
        failures.forEach((cause, names) -> warnings.add(SelectionChecks.noSelectiveFigures(names, cause)));
        return new InferenceResult(model.summary(), options, variables, warnings);
    }

    /** Does the work that all targets share, and words its failure. */
    public static EventLaw shared(Supplier<EventLaw> source) {
        try {
            return source.get();
        } catch (ConvergenceException e) {
            throw new ConvergenceException("The selection cannot be adjusted for: " + e.getMessage() + ".");
        }
    }

    private static Finding find(Coefficient coefficient, EventLaw laws, boolean atZero) {
        if (!coefficient.target().exists()) {
            return new Finding(Estimate.MISSING, Estimate.MISSING, Double.NaN, List.of(), Optional.empty());
        }
        try {
            SelectiveLaw law = coefficient.law(laws.of(coefficient.target()));
            return new Finding(
                    coefficient.naive(),
                    coefficient.selective(law),
                    atZero ? coefficient.pValueAtZero(law) : Double.NaN,
                    coefficient.options().curves() ? coefficient.curve(law) : List.of(),
                    Optional.empty());
        } catch (ConvergenceException e) {
            return new Finding(
                    coefficient.naive(), Estimate.MISSING, Double.NaN, List.of(), Optional.of(e.getMessage()));
        }
    }

    /** For each table column, the test of those of its coefficients that exist. */
    private static Map<String, Double> columnTests(
            Model model, List<Finding> findings, EventLaw law, Student student, List<String> warnings) {
        List<Target> targets = model.targets().list();
        JointFit joint = model.targets().joint().orElseThrow();
        Map<String, List<Integer>> byColumn = IntStream.range(0, targets.size())
                .filter(m -> targets.get(m).exists())
                .boxed()
                .collect(Collectors.groupingBy(
                        m -> targets.get(m).predictor().column(), LinkedHashMap::new, Collectors.toList()));
        Map<String, Double> tests = new HashMap<>();
        byColumn.forEach((column, own) -> {
            if (own.size() == 1) {
                tests.put(column, findings.get(own.get(0)).pValueAtZero());
                return;
            }
            int[] positions = own.stream()
                    .mapToInt(m -> joint.position(targets.get(m).column()))
                    .toArray();
            try {
                tests.put(column, JointEstimate.of(joint, positions, law).pValue(student));
                if (tests.get(column).isNaN()) {
                    warnings.add(SelectionChecks.noColumnTest(
                            column,
                            "there are too few rows or clusters to test its levels together; merge some levels"));
                }
            } catch (ConvergenceException e) {
                warnings.add(SelectionChecks.noColumnTest(column, e.getMessage()));
            }
        });
        return tests;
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
