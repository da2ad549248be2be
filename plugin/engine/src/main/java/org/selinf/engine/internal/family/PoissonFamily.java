package org.selinf.engine.internal.family;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.data.BlockFunction;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.data.Sums;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/**
 * Counts with mean μ = exposure · e<sup>offset + Xβ</sup>: ℓ = y log(y/μ) − (y − μ), half the deviance, which keeps its
 * digits where counts are large.
 */
final class PoissonFamily implements ResponseFamily, GlmLoss.Likelihood {
    private static final long serialVersionUID = 1L;
    private static final double LARGEST_COUNT = 1e12;

    /** Above this mean, a count is drawn by Cornish and Fisher's expansion, which is then within a count of the quantile. */
    private static final double LARGE_MEAN = 500;

    @Override
    public FamilyWords words() {
        return new FamilyWords(
                "poisson",
                "Poisson regression",
                Optional.of("rate ratio"),
                "sets apart rows that have only zero counts");
    }

    @Override
    public Defaults earliestDefaults() {
        return Defaults.TWO;
    }

    @Override
    public Set<RowRole> ownRoles() {
        return EnumSet.of(RowRole.EXPOSURE, RowRole.OFFSET);
    }

    @Override
    public void check(SelectionOptions options, Column response) {
        new Refusals(words()).sigma(options).event(options).text(response);
    }

    @Override
    public Optional<CellRule> rule() {
        return Optional.of(new CellRule(
                count -> count >= 0 && count <= LARGEST_COUNT && count == Math.rint(count),
                "a count must be a whole number from 0 to 1e12",
                "For a rate, give its count as the target and its denominator as the exposure."));
    }

    @Override
    public ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells) {
        RoleCells response = cells.get(RowRole.RESPONSE);
        if (response.mean() == 0) {
            throw new InputException(Refusals.target(response.column()) + " has no events: every count is zero.");
        }
        if (ownRoles().stream().noneMatch(cells::containsKey)) {
            Refusals.constant(response);
        }
        return new ResponseCoding(Family.POISSON, Map.of(), 0, Optional.empty(), 1, 1, List.of());
    }

    @Override
    public Loss loss(Dataset data, Outcome outcome, Work work) {
        Design design = data.design();
        double atRisk = design.run(
                        Sums.of(
                                1,
                                1,
                                (sums, block, inner) -> sums[0][0] += Vectors.dot(
                                        block.weights(),
                                        Arrays.stream(block.linear(new int[0], new double[0]))
                                                .map(Math::exp)
                                                .toArray())),
                        work)[0][0];
        double mean = outcome.mean(design);
        return new GlmLoss(data, outcome, this, Math.log(mean * design.weight() / atRisk), mean);
    }

    @Override
    public double value(double y, double linear) {
        if (y == 0) {
            return Math.exp(linear);
        }
        double gap = linear - Math.log(y);
        return y * (Math.expm1(gap) - gap);
    }

    @Override
    public void differentiate(double y, double linear, double[] residuals, double[] weights, int i) {
        weights[i] = Math.exp(linear);
        residuals[i] = y - weights[i];
    }

    @Override
    public NoiseLevel noise(Loss loss, OptionalDouble givenSigma, Work work) {
        if (!(loss.meanWeight() > 0)) {
            throw new InputException("The target has no events.");
        }
        return NoiseLevel.ofModel(loss, SigmaMethod.POISSON, work);
    }

    /** Overdispersion is judged by Σ(y − μ)²/Σμ, whose variance under the model is Σ(μ + 2μ²)/(Σμ)² (Dean and Lawless 1989). */
    @Override
    public List<String> warnings(Loss loss, Refit refit, FitChecks checks, Work work) {
        Design design = loss.data().design();
        BlockFunction<Loss.Rows> atFit = loss.rows(refit.fit(), work);
        double[] sums = design.run(
                        Sums.of(1, 3, (totals, block, inner) -> {
                            Loss.Rows rows = atFit.apply(block);
                            double[] expected = Vectors.product(block.weights(), rows.weights());
                            totals[0][0] += Vectors.dot(rows.residuals(), rows.residuals());
                            totals[0][1] += Vectors.sum(expected);
                            totals[0][2] += Vectors.dot(expected, rows.weights());
                        }),
                        work)[0];
        double allowed = sums[1] * (1 - refit.fit().set().length / Math.max(design.weight(), design.rows()));
        return Stream.of(
                        checks.fewEvents(loss.meanWeight(), design.weight(), "The counts add up to", "event"),
                        checks.overdispersion(sums[0] / allowed, Math.sqrt(sums[1] + 2 * sums[2]) / allowed))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public PredictionKind predicts() {
        return PredictionKind.COUNT;
    }

    @Override
    public double mean(double linear) {
        return Math.exp(linear);
    }

    @Override
    public double variance(double mean) {
        return mean;
    }

    /** A row that stands for several gets their mean count. */
    @Override
    public ResponseSimulator simulator(Dataset data, double[] linear, ResponseSimulator.Sampling sampling, Work work) {
        return ResponseSimulator.ofRows(
                this,
                data,
                linear,
                sampling,
                (uniform, mean, weight) -> quantile(uniform, mean * weight) / weight,
                work);
    }

    private static double quantile(double uniform, double mean) {
        if (mean > LARGE_MEAN) {
            double z = Normal.quantile(uniform);
            return Math.rint(mean + Math.sqrt(mean) * z + (z * z - 1) / 6);
        }
        int count = 0;
        double left = uniform;
        for (double mass = Math.exp(-mean); left > mass && mass > 0; mass *= mean / count) {
            left -= mass;
            count++;
        }
        return count;
    }
}
