package org.selinf.engine.internal.select;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Family;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.run.InputException;

/**
 * The noise s in one score, fixed before ω is drawn.
 *
 * @param degreesOfFreedom behind an estimated σ; {@link Long#MAX_VALUE} where nothing was estimated from residuals
 */
record NoiseLevel(double value, SigmaMethod method, long degreesOfFreedom) {
    /** With this many residual degrees of freedom, least squares on all predictors gives σ closely enough. */
    private static final int PLENTY = 100;

    private static final int TOO_FEW = 30;
    private static final int USABLE = 10;
    private static final int MOST_ROUNDS = 500;
    private static final double SETTLED = 1e-4;

    /** Below this share of the response's variation, a residual sum of squares is rounding. */
    private static final double PERFECT = 1e-12;

    static NoiseLevel of(Loss loss, OptionalDouble given, Work work) {
        Design design = loss.data().design();
        if (loss.data().family() == Family.LOGISTIC) {
            double rate = loss.outcome().mean(design.rows());
            if (Math.min(rate, 1 - rate) * design.rows() < 0.5) {
                throw new InputException("The target has only one class.");
            }
            return new NoiseLevel(Math.sqrt(rate * (1 - rate)), SigmaMethod.BINOMIAL, Long.MAX_VALUE);
        }
        Optional<NoiseLevel> full = leastSquares(loss);
        if (given.isPresent()) {
            return new NoiseLevel(given.getAsDouble(), SigmaMethod.GIVEN, Long.MAX_VALUE);
        }

        // With few predictors for the rows, the scaled lasso would win few degrees of freedom for its bias.
        if (full.isPresent() && full.get().degreesOfFreedom >= Math.min(PLENTY, 2 * design.size())) {
            return full.get();
        }

        NoiseLevel sparse = scaledLasso(loss, work);
        // Many real effects defeat the scaled lasso, whose σ is then more than three standard errors too large.
        return full.filter(level -> level.degreesOfFreedom >= USABLE)
                .filter(level -> sparse.value > level.value * (1 + 3 / Math.sqrt(2.0 * level.degreesOfFreedom)))
                .orElse(sparse);
    }

    /** From all predictors. One degree of freedom is too few to tell a perfect fit from luck. */
    private static Optional<NoiseLevel> leastSquares(Loss loss) {
        Design design = loss.data().design();
        double[] scores = loss.outcome().scores();
        return loss.data()
                .gram()
                .leastSquares(scores)
                .filter(beta -> design.rows() - design.size() > 1)
                .map(beta -> fromResiduals(
                        loss,
                        new Fit(Vectors.range(design.size()), beta),
                        loss.outcome().squares() - Vectors.dot(beta, scores),
                        SigmaMethod.FULL_LEAST_SQUARES));
    }

    private static NoiseLevel fromResiduals(Loss loss, Fit fit, double squares, SigmaMethod method) {
        refusePerfect(loss, fit, squares);
        long freedom = loss.data().design().rows() - fit.set().length;
        return new NoiseLevel(Math.sqrt(squares / freedom), method, freedom);
    }

    /** Sun and Zhang's scaled lasso at the universal penalty √(2 log p), then least squares on its support. */
    private static NoiseLevel scaledLasso(Loss loss, Work work) {
        Design design = loss.data().design();
        int most = Problem.mostSelected(design);
        double universal = Math.sqrt(2 * Math.log(Math.max(2, design.candidates())));
        double[] noNoise = new double[design.size()];
        Fit fit = loss.interceptOnly().on(Vectors.range(design.fixed()));
        double squares = loss.outcome().variation();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Penalty penalty = new Penalty(universal * Math.sqrt(squares / design.rows()), 0, noNoise, design.fixed());
            fit = Lasso.solve(loss, penalty, fit, most, work)
                    .orElseThrow(NoiseLevel::notEstimable)
                    .fit();
            double before = squares;
            squares = 2 * loss.expand(fit, false, work).value();
            if (squares > (1 - SETTLED) * before
                    || squares < 100 * PERFECT * loss.outcome().variation()) {
                int[] support = fit.support(design.fixed());
                if (support.length > most) {
                    throw notEstimable();
                }
                Refit refit = Refit.of(loss, Vectors.concat(Vectors.range(design.fixed()), support), fit, work);
                return fromResiduals(loss, refit.fit(), 2 * refit.loss(), SigmaMethod.SCALED_LASSO);
            }
        }
        throw notEstimable();
    }

    private static InputException notEstimable() {
        return new InputException(
                "The noise level cannot be estimated, because the predictors fit the target too closely for the number of rows. "
                        + "Give sigma, or use fewer predictors.");
    }

    /** Refuses a Gaussian fit with no residual. */
    static void refusePerfect(Loss loss, Fit fit, double squares) {
        double[] beta = fit.coefficients();
        double size = Math.max(loss.outcome().variation(), 0.01 * Vectors.dot(beta, beta));
        if (!(squares > PERFECT * size)) {
            List<String> names = IntStream.range(1, beta.length)
                    .filter(m -> beta[m] * beta[m] > 1e-8 * size)
                    .mapToObj(m -> loss.data().design().name(fit.set()[m]))
                    .toList();
            throw new InputException(
                    "The target is a perfect fit of " + Names.list(names)
                            + ", so there is no noise to measure effects against. Exclude any column that was computed from the target, or it from them.");
        }
    }

    Optional<String> warning() {
        return Optional.of(
                        "Sigma was estimated from only " + Names.count(degreesOfFreedom, "residual degree")
                                + " of freedom and is then treated as known, "
                                + "so intervals are too narrow and p-values too small. Give sigma if you know it, and run a coverage check.")
                .filter(text -> degreesOfFreedom < TOO_FEW);
    }
}
