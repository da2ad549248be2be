package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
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
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.run.InputException;

/**
 * The σ of a Gaussian response: σ̂² = RSS/(n − k) after least squares on k columns. These are all the predictors where
 * the rows allow it, and otherwise the support of the scaled lasso (Sun and Zhang 2012) at the penalty σ√(2 log p).
 */
final class SigmaEstimate {
    /** With this many residual degrees of freedom, least squares on all predictors gives σ closely enough. */
    private static final int PLENTY = 100;

    private static final int USABLE = 10;
    private static final int MOST_ROUNDS = 500;
    private static final double SETTLED = 1e-4;

    /** Below this share of the response's variation, a residual sum of squares is rounding. */
    private static final double PERFECT = 1e-12;

    private SigmaEstimate() {}

    static NoiseLevel of(Loss loss, OptionalDouble given, Work work) {
        Optional<NoiseLevel> full = leastSquares(loss);
        if (given.isPresent()) {
            return new NoiseLevel(
                    given.getAsDouble(),
                    SigmaMethod.GIVEN,
                    OptionalLong.empty(),
                    () -> estimate(loss, full, work)
                            .map(level -> level.fit().get())
                            .orElseGet(() -> NoiseLevel.fixedFit(loss, work)));
        }
        return estimate(loss, full, work)
                .orElseThrow(() -> new InputException(
                        "The noise level cannot be estimated, because the predictors fit the target too closely for the number of rows. "
                                + "Give sigma, or use fewer predictors."));
    }

    private static Optional<NoiseLevel> estimate(Loss loss, Optional<NoiseLevel> full, Work work) {
        // With few predictors for the rows, the scaled lasso would win few degrees of freedom for its bias.
        if (full.isPresent()
                && freedom(full.get())
                        >= Math.min(PLENTY, 2 * full.get().fit().get().set().length)) {
            return full;
        }
        // Many real effects defeat the scaled lasso, whose σ is then more than three standard errors too large.
        return scaledLasso(loss, work)
                .map(sparse -> full.filter(level -> freedom(level) >= USABLE)
                        .filter(level -> sparse.value() > level.value() * (1 + 3 / Math.sqrt(2.0 * freedom(level))))
                        .orElse(sparse));
    }

    private static long freedom(NoiseLevel level) {
        return level.degreesOfFreedom().orElseThrow();
    }

    /** From all predictors. One degree of freedom is too few to tell a perfect fit from luck. */
    private static Optional<NoiseLevel> leastSquares(Loss loss) {
        double[] scores = loss.outcome().scores();
        return loss.data()
                .gram()
                .leastSquares(scores)
                .filter(all -> loss.data().design().rows() - all.set().length > 1)
                .map(all -> fromResiduals(
                        loss,
                        new Fit(all.set(), all.coefficients()),
                        loss.outcome().squares() - Vectors.dot(all.coefficients(), Vectors.pick(scores, all.set())),
                        SigmaMethod.FULL_LEAST_SQUARES));
    }

    private static NoiseLevel fromResiduals(Loss loss, Fit fit, double squares, SigmaMethod method) {
        refusePerfect(loss, fit, squares);
        long freedom = loss.data().design().rows() - fit.set().length;
        return new NoiseLevel(Math.sqrt(squares / freedom), method, OptionalLong.of(freedom), () -> fit);
    }

    /** Empty if it keeps too many predictors to leave a residual. */
    private static Optional<NoiseLevel> scaledLasso(Loss loss, Work work) {
        Design design = loss.data().design();
        int most = design.mostSelected();
        double universal = Math.sqrt(2 * Math.log(Math.max(2, design.candidates())));
        double[] factors = design.tieBreaks();
        double[] noNoise = new double[design.size()];
        Lasso latest = Lasso.at(loss, loss.interceptOnly().on(Vectors.range(design.fixed())), work);
        double squares = loss.outcome().variation();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] lambdas = Vectors.scaled(universal * Math.sqrt(squares / design.rows()), factors);
            Optional<Lasso> lasso =
                    latest.solve(loss, new Penalty(lambdas, 0, noNoise, design.fixed(), false), most, work);
            if (lasso.isEmpty()) {
                return Optional.empty();
            }
            latest = lasso.get();
            Fit fit = latest.fit();
            double before = squares;
            squares = 2 * latest.expansion().value();
            if (squares > (1 - SETTLED) * before
                    || squares < 100 * PERFECT * loss.outcome().variation()) {
                int[] support = fit.support(design.fixed());
                if (support.length > most) {
                    return Optional.empty();
                }
                Refit refit = Refit.of(loss, Vectors.concat(Vectors.range(design.fixed()), support), fit, work);
                return Optional.of(fromResiduals(loss, refit.fit(), 2 * refit.loss(), SigmaMethod.SCALED_LASSO));
            }
        }
        return Optional.empty();
    }

    /** Refuses a fit with no residual. */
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
}
