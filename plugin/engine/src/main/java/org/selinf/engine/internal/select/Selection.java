package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Draws;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.RowSource;

/** A selection procedure on one design. It can be run on any response, which is what a coverage check does. */
public final class Selection {
    /** The simulation error of the automatic λ is then about 1%. */
    private static final int LAMBDA_DRAWS = 128;

    private final Dataset data;
    private final SelectionOptions options;
    private final OptionalInt steps;

    /** E‖XᵀZ‖∞; NaN where λ does not need it. */
    private final double largestScore;

    public Selection(Dataset data, SelectionOptions options, Work work) {
        this.data = data;
        this.options = options;
        Compatibility.checkRidge(options, data.design());
        steps = options.selector() == Selector.STEPWISE
                ? OptionalInt.of(Compatibility.steps(options, data.design()))
                : OptionalInt.empty();
        largestScore = options.selector() == Selector.LASSO && options.lambda().isEmpty()
                ? expectedLargestScore(work)
                : Double.NaN;
    }

    /** Checks the options, reads the table and prepares to select. */
    public static Selection prepare(RowSource source, SelectionOptions options, Execution execution) {
        Compatibility.check(source.columns(), options);
        Dataset data = Dataset.read(source, options, Work.begin(execution, Phase.READING));
        return new Selection(data, options, Work.begin(execution, Phase.TUNING));
    }

    public Dataset data() {
        return data;
    }

    private double expectedLargestScore(Work work) {
        Design design = data.design();
        work.requireMemory(2.0 * Double.BYTES * LAMBDA_DRAWS * design.size(), "The automatic lambda", "give lambda");
        Fit fixed = new Fit(Vectors.range(design.fixed()), new double[design.fixed()]);
        Projection projection = Projection.of(fixed, data.gram().columns(fixed.set(), work), design.fixed());
        double sum = 0;
        for (double[] scores : data.gram().noiseScores(LAMBDA_DRAWS, new Draws(options.seed(), "lambda"), work)) {
            sum += Arrays.stream(projection.apply(scores)).map(Math::abs).max().orElseThrow();
        }
        return sum / LAMBDA_DRAWS;
    }

    /** Selects on the observed response, with the options' seed. */
    public Model run(Execution execution) {
        return run(data.observed(), options.seed(), execution);
    }

    /** Selects on a response, drawing ω and any bootstrap from the seed. */
    public Model run(Outcome outcome, long seed, Execution execution) {
        Loss loss = Loss.of(data, outcome);
        NoiseLevel noise = NoiseLevel.of(loss, options.sigma(), Work.begin(execution, Phase.TUNING));
        Tuning tuning = tune(noise);
        Problem problem =
                new Problem(loss, tuning, step -> omega(step, seed, tuning), Work.begin(execution, Phase.SELECTING));
        Choice choice =
                switch (options.selector()) {
                    case LASSO -> LassoSelector.select(problem);
                    case STEPWISE -> StepwiseSelector.select(problem);
                    case SCREENING -> ScreeningSelector.select(problem);
                };
        int[] chosen = choice.event().chosen();
        int[] set = Vectors.concat(Vectors.range(data.design().fixed()), chosen);
        Targets targets = Targets.of(
                new Targets.Basis(loss, choice.refit(), choice.curvature(), dispersion(data, tuning)),
                set,
                chosen,
                options.covariance(),
                seed,
                new Work(execution, Phase.REFITTING));

        List<String> warnings = new ArrayList<>(data.warnings());
        noise.warning().ifPresent(warnings::add);

        warnings.addAll(targets.warnings());
        SelectionSummary summary = new SelectionSummary(
                options, data.summary(), tuning, variables(choice, set), intercept(choice.refit()), warnings);
        return new Model(summary, data.columns(), data.design().names(), choice.event(), targets);
    }

    static double dispersion(Dataset data, Tuning tuning) {
        return data.family() == Family.GAUSSIAN ? tuning.sigma() * tuning.sigma() : 1;
    }

    private Tuning tune(NoiseLevel noise) {
        double s = noise.value();
        double unit = options.randomizer().standardDeviation();
        double asked = options.selectionShare().orElse(SelectionOptions.DEFAULT_SELECTION_SHARE);
        double scale = options.randomizerScale().orElse(s * Math.sqrt((1 - asked) / asked) / unit);
        double share = options.randomizerScale().isEmpty() ? asked : 1 / (1 + Math.pow(scale * unit / s, 2));
        return new Tuning(
                s,
                noise.method(),
                scale,
                share,
                usedBy(Selector.LASSO, options.lambda(), options.lambdaFactor().orElse(1) * s * largestScore),
                usedBy(
                        Selector.LASSO,
                        options.ridge(),
                        1 / Math.sqrt(data.design().rows())),
                steps,
                usedBy(Selector.SCREENING, options.threshold(), SelectionOptions.DEFAULT_THRESHOLD));
    }

    private OptionalDouble usedBy(Selector selector, OptionalDouble given, double automatic) {
        return options.selector() == selector ? OptionalDouble.of(given.orElse(automatic)) : OptionalDouble.empty();
    }

    /** Each candidate's ω depends on the seed, the step and its name. It turns with the event class, so that choosing the other class only changes signs. */
    private double[] omega(int step, long seed, Tuning tuning) {
        Design design = data.design();
        double[] omega = new double[design.size()];
        for (int j = design.fixed(); j < omega.length; j++) {
            String name = design.name(j);
            omega[j] = options.perturbation()
                    .map(given -> given.value(step, name))
                    .orElseGet(() -> data.orientation()
                            * tuning.randomizerScale()
                            * new Draws(seed, "omega " + step + " " + name).noise(options.randomizer()));
        }
        return omega;
    }

    private List<SelectedVariable> variables(Choice choice, int[] set) {
        int fixed = data.design().fixed();
        return IntStream.range(1, set.length)
                .mapToObj(m -> {
                    Predictor predictor = data.design().predictors().get(set[m]);
                    double penalised = choice.penalised()
                            .map(fit -> fit.coefficients()[m] / predictor.length())
                            .orElse(Double.NaN);
                    return m < fixed
                            ? new SelectedVariable(predictor.name(), predictor.column(), Role.ALWAYS, 0, 0, penalised)
                            : new SelectedVariable(
                                    predictor.name(),
                                    predictor.column(),
                                    Role.SELECTED,
                                    m - fixed + 1,
                                    choice.event().signs()[m - fixed],
                                    penalised);
                })
                .toList();
    }

    private double intercept(Refit refit) {
        double sum = data.responseMean();
        for (int m = 0; m < refit.fit().set().length; m++) {
            Predictor predictor = data.design().predictors().get(refit.fit().set()[m]);
            sum += (m == 0 ? 1 : -predictor.mean()) * refit.fit().coefficients()[m] / predictor.length();
        }
        return refit.isSeparated() ? Double.NaN : sum;
    }
}
