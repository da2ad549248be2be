package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** Two classes, with log odds η: ℓ = log(1 + e<sup>η</sup>) − yη. */
final class LogisticFamily implements ResponseFamily, GlmLoss.Likelihood {
    private static final long serialVersionUID = 1L;

    @Override
    public FamilyWords words() {
        return new FamilyWords(
                "logistic",
                "logistic regression",
                Optional.of("odds ratio"),
                "separates the classes, wholly or in part");
    }

    @Override
    public Defaults earliestDefaults() {
        return Defaults.ONE;
    }

    @Override
    public Set<RowRole> ownRoles() {
        return Set.of();
    }

    @Override
    public void check(SelectionOptions options, Column response) {
        new Refusals(words()).sigma(options);
    }

    @Override
    public Optional<CellRule> rule() {
        return Optional.empty();
    }

    @Override
    public ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells) {
        RoleCells response = cells.get(RowRole.RESPONSE);
        String target = Refusals.target(response.column());
        Refusals.constant(response);
        Set<String> classes = response.values().keySet();
        if (classes.size() > 2) {
            throw response.isText()
                    ? response.tooManyClasses()
                    : new InputException(target + " has more than two values, among them " + Names.list(classes)
                            + ", but the logistic family needs two classes.");
        }
        if (options.sigma().isPresent()) {
            throw new InputException(
                    target
                            + " has two classes, so sigma does not apply. Leave sigma automatic, or choose the gaussian family.");
        }
        EventValue last = EventValue.last(response);
        EventValue event = options.event()
                .map(wanted -> EventValue.named(response, wanted, target))
                .orElse(last);
        return new ResponseCoding(
                Family.LOGISTIC,
                Map.of(RowRole.RESPONSE, event.coding()),
                0,
                Optional.of(event.events()),
                response.firstChange(event.coding()),
                event.equals(last) ? 1 : -1,
                List.of());
    }

    @Override
    public Loss loss(Dataset data, Outcome outcome, Work work) {
        double rate = outcome.mean(data.design());
        return new GlmLoss(data, outcome, this, Math.log(rate / (1 - rate)), variance(rate));
    }

    @Override
    public double value(double y, double linear) {
        return Math.log1p(Math.exp(-Math.abs(linear))) + linear * (linear > 0 ? 1 - y : -y);
    }

    /** Both probabilities come from the smaller one, so neither is rounded to 0 while the classes separate. */
    @Override
    public void differentiate(double y, double linear, double[] residuals, double[] weights, int i) {
        double odds = Math.exp(-Math.abs(linear));
        double smaller = odds / (1 + odds);
        residuals[i] = linear > 0 ? y - 1 + smaller : y - smaller;
        weights[i] = variance(smaller);
    }

    @Override
    public NoiseLevel noise(Loss loss, OptionalDouble givenSigma, Work work) {
        if (!(loss.meanWeight() > 1e-12)) {
            throw new InputException("The target has only one class.");
        }
        return NoiseLevel.ofModel(loss, SigmaMethod.BINOMIAL, work);
    }

    @Override
    public List<String> warnings(Loss loss, Refit refit, FitChecks checks, Work work) {
        Design design = loss.data().design();
        double rate = loss.outcome().mean(design);
        return checks.fewEvents(Math.min(rate, 1 - rate), design.weight(), "The rarer class has", "row").stream()
                .toList();
    }

    @Override
    public PredictionKind predicts() {
        return PredictionKind.PROBABILITY;
    }

    @Override
    public double mean(double linear) {
        return 1 / (1 + Math.exp(-linear));
    }

    @Override
    public double variance(double mean) {
        return mean * (1 - mean);
    }

    /** A row that stands for several gets their share of events. */
    @Override
    public ResponseSimulator simulator(Dataset data, double[] linear, ResponseSimulator.Sampling sampling, Work work) {
        return ResponseSimulator.ofRows(
                this,
                data,
                linear,
                sampling,
                (uniform, mean, weight) -> {
                    int trials = (int) Math.min(Math.round(weight), Integer.MAX_VALUE);
                    if (trials <= 1) {
                        return uniform < mean ? 1 : 0;
                    }
                    return (double) new BinomialDistribution(null, trials, mean)
                                    .inverseCumulativeProbability(1 - uniform)
                            / trials;
                },
                work);
    }
}
