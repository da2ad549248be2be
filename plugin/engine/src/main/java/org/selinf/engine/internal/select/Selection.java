package org.selinf.engine.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.cells.CellTable;
import org.selinf.engine.internal.check.SelectionChecks;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.covariance.RobustScoreNoise;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.data.RowSurvey;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.NoiseLevel;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowSource;
import org.selinf.engine.table.SplitTable;

/**
 * A selection procedure on one design. It can be run on any response, which is what a coverage check does. Unless it is
 * given, ω has the variance s²(1 − f)/f, where s is the noise in one score and f the selection's share of the information.
 */
public final class Selection implements AutoCloseable {
    private final Dataset data;
    private final Plan plan;
    private final SelectionOptions options;
    private final ResponseFamily family;
    private final Function<Problem, Choice> selector;
    private final NoiseSource source;
    private final List<String> rowWarnings;

    private Selection(Dataset data, Plan plan, Work work) {
        this.data = data;
        this.plan = plan;
        options = plan.options();
        family = Families.of(data);
        selector = SelectorKind.of(options.selector()).prepare(data, plan, work);
        source = NoiseSource.of(data, plan, work);
        rowWarnings =
                RowSurvey.warnings(data, family.weightsAreCounts() && plan.covariance() == Covariance.MODEL, work);
    }

    /** Checks the options, reads the table and prepares to select. */
    public static Selection prepare(RowSource source, SelectionOptions options, Execution execution) {
        CellTable table = CellTable.of(source);
        return prepare(table, Plan.of(options, table.columns()), execution);
    }

    /** The same for a table in parts. */
    public static Selection prepare(SplitTable parts, SelectionOptions options, Execution execution) {
        CellTable table = CellTable.of(parts);
        Plan plan = Plan.of(options, table.columns());
        Compatibility.checkSplit(plan);
        return prepare(table, plan, execution);
    }

    private static Selection prepare(CellTable table, Plan plan, Execution execution) {
        Compatibility.check(table.columns(), plan);
        Dataset data = plan.read(table, Work.begin(execution, Phase.READING));
        try {
            return new Selection(data, plan, Work.begin(execution, Phase.TUNING));
        } catch (RuntimeException | Error e) {
            data.close();
            throw e;
        }
    }

    @Override
    public void close() {
        data.close();
    }

    public Dataset data() {
        return data;
    }

    /** Selects on the observed response, with the options' seed and their stability draws. */
    public Model run(Execution execution) {
        return run(data.observed(), options.seed(), options.stability(), execution);
    }

    /** Selects on a response, drawing ω and any bootstrap from the seed. */
    public Model run(Outcome outcome, long seed, Execution execution) {
        return run(outcome, seed, 0, execution);
    }

    private Model run(Outcome outcome, long seed, int stabilityDraws, Execution execution) {
        Design design = data.design();
        Work work = Work.begin(execution, Phase.TUNING);
        Loss loss = family.loss(data, outcome, work);
        NoiseLevel noise = family.noise(loss, options.sigma(), work);
        double root = family.scale(noise.value());
        double s = scoreNoise(loss, noise, root * root, work);
        double asked = options.selectionShare().orElse(SelectionOptions.DEFAULT_SELECTION_SHARE);
        double unit = options.randomizer().standardDeviation();
        double scale = options.randomizerScale().orElse(s * Math.sqrt((1 - asked) / asked) / unit);
        double share = options.randomizerScale().isEmpty() ? asked : 1 / (1 + Math.pow(scale * unit / s, 2));
        BiFunction<IntFunction<double[]>, Work, Choice> select =
                (omega, each) -> selector.apply(new Problem(loss, noise.value() / root, s, omega, each));

        work = work.next(Phase.SELECTING);
        Choice choice = select.apply(
                options.perturbation().map(source::replayed).orElse(source.drawn(seed, scale, work)), work);
        Stability stability = Stability.of(
                design,
                choice.chosen(),
                stabilityDraws,
                seed,
                (other, each) ->
                        select.apply(source.drawn(other, scale, each), each).chosen(),
                work);

        work = work.next(Phase.REFITTING);
        int[] set = design.whole(choice.chosen());
        Refit refit = Refit.of(loss, set, start(choice, loss, set), work);
        RefitBasis basis = plan.isMatched()
                ? RefitBasis.narrow(loss, refit, root * root, work)
                : RefitBasis.of(loss, refit, root * root, work);
        Event event = choice.event().apply(basis);
        Conventions conventions = plan.conventions(data.summary().clusters(), noise);
        Targets targets = Targets.of(basis, set, choice.chosen(), conventions.covariance(), seed, work);
        Choice.Tuned tuned = choice.tuned();
        Tuning tuning = new Tuning(
                noise.value(),
                noise.method(),
                scale,
                share,
                tuned.lambda(),
                tuned.ridge(),
                tuned.steps(),
                tuned.threshold(),
                s,
                conventions);
        List<String> warnings = Stream.of(
                        data.warnings(),
                        rowWarnings,
                        tuningWarnings(noise, conventions),
                        choice.warnings(),
                        stability.warning().stream().toList(),
                        targets.warnings())
                .flatMap(List::stream)
                .toList();
        SelectionSummary summary = new SelectionSummary(
                options,
                data.summary(),
                tuning,
                variables(choice, event),
                intercept(refit),
                warnings,
                stability.frequencies(),
                DefaultsNote.of(data, plan, choice.chosen(), basis));
        return new Model(
                summary,
                data.columns(),
                design.names(),
                design.weight(),
                kept(data.codings(), targets),
                event,
                targets);
    }

    private double scoreNoise(Loss loss, NoiseLevel noise, double dispersion, Work work) {
        double ratio = plan.widensScoreNoise()
                ? RobustScoreNoise.varianceRatio(loss, noise.fit().get(), dispersion, work)
                : 1;
        return noise.value() * Math.sqrt(ratio);
    }

    /** A start that leans on a reference level, which the refit lacks, would be far off. */
    private static Fit start(Choice choice, Loss loss, int[] set) {
        return Vectors.union(set, choice.start().set()).length == set.length ? choice.start() : loss.interceptOnly();
    }

    private List<String> tuningWarnings(NoiseLevel noise, Conventions conventions) {
        List<String> warnings = new ArrayList<>();
        if (conventions.degreesOfFreedom().isEmpty()) {
            noise.degreesOfFreedom()
                    .ifPresent(freedom ->
                            SelectionChecks.sigmaTakenAsKnown(freedom).ifPresent(warnings::add));
        }
        options.weights()
                .filter(column -> family.weightsAreCounts())
                .flatMap(
                        column -> TableChecks.weightsAreNoCounts(column, data.wholeWeights(), conventions.covariance()))
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Prediction needs the model's own columns, and a model reported later needs the reference of any text column. */
    private static List<ColumnCoding> kept(List<ColumnCoding> codings, Targets targets) {
        Set<String> used = targets.list().stream()
                .map(target -> target.predictor().column())
                .collect(Collectors.toSet());
        return codings.stream()
                .filter(coding -> coding.type() == ColumnType.TEXT || used.contains(coding.name()))
                .toList();
    }

    private List<SelectedVariable> variables(Choice choice, Event event) {
        int fixed = data.design().fixed();
        int[] set = Vectors.concat(Vectors.range(fixed), choice.chosen());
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
                                    event.signs()[m - fixed],
                                    penalised);
                })
                .toList();
    }

    private double intercept(Refit refit) {
        double sum = data.response().mean();
        for (int m = 0; m < refit.fit().set().length; m++) {
            Predictor predictor = data.design().predictors().get(refit.fit().set()[m]);
            sum += (m == 0 ? 1 : -predictor.mean()) * refit.fit().coefficients()[m] / predictor.length();
        }
        return refit.isSeparated() || !family.hasIntercept() ? Double.NaN : sum;
    }
}
