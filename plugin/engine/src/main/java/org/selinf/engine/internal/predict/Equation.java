package org.selinf.engine.internal.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.infer.Inference;
import org.selinf.engine.internal.infer.JointEstimate;
import org.selinf.engine.internal.law.Laws;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.PositiveDefinite;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.run.InputException;

/**
 * A model's linear predictor with its uncertainty. For a row whose standardised predictors are x, it is xᵀb̂, with the
 * variance xᵀCov(b̂)x, from the {@link JointEstimate}. A new observation of a number adds the residual variance
 * RSS(b̂)/(n − k). That sum is taken at b̂, because the refit's own has also lost the noise that the selector chased.
 *
 * @param residualVariance for a row of weight 1; it has a meaning for a numeric target only
 * @param separated whether some member has no finite estimate
 * @param origins the value of each member at which it adds nothing: its mean, as a rule
 */
public record Equation(
        Model model,
        JointFit fit,
        JointEstimate estimate,
        double residualVariance,
        boolean separated,
        double[] origins) {
    /** On the scale of log odds or log rates, a variance that only a diverging coefficient can give. */
    private static final double UNBOUNDED_VARIANCE = 1e3;

    /**
     * Adjusts the model's refit for the selection.
     *
     * @throws InputException if the model is too old to have one
     */
    public static Equation of(Model model, Work work) {
        JointFit fit = model.targets()
                .joint()
                .orElseThrow(
                        () -> new InputException(
                                "This selection model has format version 1, which lacks what prediction needs. Run the selection again."));
        double[] plain = fit.members().stream().mapToDouble(Target::estimate).toArray();
        JointEstimate estimate = plain.length == 1
                ? new JointEstimate(plain, fit.covariance())
                : JointEstimate.of(
                        fit,
                        Vectors.range(plain.length),
                        Inference.shared(() -> Laws.of(model, Approximation.REFINED, work)));
        double[] shift = estimate.values().clone();
        Vectors.add(shift, -1, plain);
        double added = PositiveDefinite.of(fit.inverse())
                .map(factor -> Vectors.dot(shift, factor.solve(shift)))
                .orElse(Double.NaN);
        boolean separated = fit.members().stream().skip(1).anyMatch(member -> !isFinite(model, member));
        // With no intercept to make up for it, a diverging coefficient would leave the average row no hazard to compare
        // with.
        boolean intercept = Families.of(model.summary().data().family()).hasIntercept();
        double[] origins = fit.members().stream()
                .mapToDouble(member -> intercept || isFinite(model, member)
                        ? member.predictor().mean()
                        : 0)
                .toArray();
        return new Equation(model, fit, estimate, (2 * fit.loss() + added) / freedom(model, fit), separated, origins);
    }

    private static long freedom(Model model, JointFit fit) {
        return model.summary().data().rowsUsed() - fit.members().size();
    }

    long residualFreedom() {
        return freedom(model, fit);
    }

    private static boolean isFinite(Model model, Target member) {
        return model.targets().list().stream()
                .anyMatch(target -> target.column() == member.column() && target.exists());
    }

    /** The standardised predictors of a row, given the raw value of each member but the intercept. */
    double[] standardise(IntToDoubleFunction raw) {
        double[] x = new double[fit.members().size()];
        Arrays.setAll(
                x,
                m -> (m == 0 ? 1 : raw.applyAsDouble(m) - origins[m])
                        / fit.members().get(m).length());
        return x;
    }

    double linear(double[] x) {
        return fit.responseMean() + Vectors.dot(x, estimate.values());
    }

    double variance(double[] x) {
        return Math.max(0, Vectors.dot(x, Vectors.times(estimate.covariance(), x)));
    }

    /** Whether a row's linear predictor runs off with a diverging coefficient. */
    boolean diverges(double[] x) {
        return separated && Vectors.dot(x, Vectors.times(fit.inverse(), x)) > UNBOUNDED_VARIANCE;
    }

    /** The intercept, then the targets in their order, in the user's units. */
    public List<EquationTerm> terms() {
        double[] zero = standardise(m -> 0);
        List<EquationTerm> terms = new ArrayList<>();
        terms.add(
                diverges(zero)
                        ? new EquationTerm(EquationTerm.INTERCEPT, Double.NaN, Double.NaN)
                        : new EquationTerm(EquationTerm.INTERCEPT, linear(zero), Math.sqrt(variance(zero))));
        for (Target target : model.targets().list()) {
            int m = fit.position(target.column());
            String name = target.predictor().name();
            terms.add(
                    target.exists()
                            ? new EquationTerm(
                                    name,
                                    estimate.values()[m] / target.length(),
                                    Math.sqrt(estimate.covariance()[m][m]) / target.length())
                            : new EquationTerm(name, Double.NaN, Double.NaN));
        }
        return terms;
    }
}
