package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** A number with errors of variance σ²/weight, fitted by least squares. */
final class GaussianFamily implements ResponseFamily {
    @Override
    public FamilyWords words() {
        return new FamilyWords("gaussian", "least squares", Optional.empty(), "is not determined");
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
        new Refusals(words()).event(options).text(response);
    }

    @Override
    public Optional<CellRule> rule() {
        return Optional.empty();
    }

    @Override
    public ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells) {
        RoleCells response = cells.get(RowRole.RESPONSE);
        Refusals.constant(response);
        if (options.event().isPresent()) {
            throw new InputException(Refusals.target(response.column())
                    + " has more than two values, so an event class does not apply.");
        }
        return new ResponseCoding(
                Family.GAUSSIAN,
                Map.of(RowRole.RESPONSE, response.centring()),
                response.mean(),
                Optional.empty(),
                response.firstChange(cell -> cell),
                1,
                List.of());
    }

    @Override
    public Loss loss(Dataset data, Outcome outcome, Work work) {
        return new GaussianLoss(data, outcome);
    }

    @Override
    public NoiseLevel noise(Loss loss, OptionalDouble givenSigma, Work work) {
        return SigmaEstimate.of(loss, givenSigma, work);
    }

    @Override
    public double scale(double noise) {
        return noise;
    }

    @Override
    public boolean weightsAreCounts() {
        return false;
    }

    @Override
    public void requireUsable(Loss loss, Refit refit) {
        SigmaEstimate.refusePerfect(loss, refit.fit(), 2 * refit.loss());
    }

    @Override
    public List<String> warnings(Loss loss, Refit refit, FitChecks checks, Work work) {
        return checks.unequalVariances().stream().toList();
    }

    @Override
    public PredictionKind predicts() {
        return PredictionKind.NUMBER;
    }

    @Override
    public double mean(double linear) {
        return linear;
    }

    @Override
    public double variance(double mean) {
        return 1;
    }

    @Override
    public ResponseSimulator simulator(Dataset data, double[] linear, ResponseSimulator.Sampling sampling, Work work) {
        return ResponseSimulator.ofRows(
                this,
                data,
                linear,
                sampling,
                (uniform, mean, weight) -> mean + sampling.sigma() / Math.sqrt(weight) * Normal.quantile(uniform),
                work);
    }
}
