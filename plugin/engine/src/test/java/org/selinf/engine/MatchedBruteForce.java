package org.selinf.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Lasso;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.select.Selection;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Perturbation;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;

/**
 * Selective intervals under matched noise for a Gaussian response, with no formula for the selection event: the real lasso is run on
 * y + τζ and asked whether it chooses as before. The part of ζ that the reported and the selected variables do not explain stays,
 * and v, its coordinates in their span, is integrated over. The v that give the same choice form a convex set about the observed one, so
 * bisection along evenly spread rays finds its boundary.
 */
final class MatchedBruteForce {
    private static final int RAYS = 8192;
    private static final int BISECTIONS = 9;
    private static final int POINTS_ON_RAY = 12;
    private static final double LONGEST_RAY = 12;

    private final Sheet sheet;
    private final SelectionOptions options;
    private final RealVector roots;
    private final List<RealVector> fixed;
    private final RealVector zeta;
    private final Work work = Work.begin(Analyses.ONE_THREAD, Phase.SELECTING);
    private final Dataset data;
    private final SelectionModel model;

    /** A point of the set, with the log of its normal density times the volume that it stands for. */
    private record Point(RealVector v, double logMass) {}

    /** Draws ζ and selects. The options must give σ, λ and τ. */
    MatchedBruteForce(Sheet sheet, SelectionOptions options) {
        this.sheet = sheet;
        this.options = options;
        roots = options.weights()
                .map(name -> new ArrayRealVector(sheet.numbers(name)).map(Math::sqrt))
                .orElse(new ArrayRealVector(sheet.rows(), 1));
        fixed = orthonormal(
                Stream.concat(Stream.of(roots), options.always().stream().map(this::raw)));
        Random random = new Random(options.seed());
        zeta = new ArrayRealVector(
                DoubleStream.generate(random::nextGaussian).limit(sheet.rows()).toArray());
        data = Selection.prepare(sheet, options, Analyses.ONE_THREAD).data();
        model = Analyses.select(
                sheet,
                options.withPerturbation(new Perturbation(
                        data.design().names(), new double[][] {omega(zeta).toArray()})));
    }

    SelectionModel model() {
        return model;
    }

    private RealVector raw(String name) {
        return roots.ebeMultiply(new ArrayRealVector(sheet.numbers(name)));
    }

    /** Centred, of unit length, and then projected off the covariates. */
    private RealVector column(String name) {
        return residual(residual(raw(name), fixed.subList(0, 1)).unitVector(), fixed);
    }

    private static RealVector residual(RealVector vector, List<RealVector> basis) {
        return basis.stream().reduce(vector, (rest, axis) -> rest.subtract(axis.mapMultiply(axis.dotProduct(rest))));
    }

    private static List<RealVector> orthonormal(Stream<RealVector> vectors) {
        List<RealVector> basis = new ArrayList<>();
        vectors.map(vector -> residual(vector, basis))
                .filter(rest -> rest.getNorm() > 1e-8)
                .forEachOrdered(rest -> basis.add(rest.unitVector()));
        return basis;
    }

    private double tau() {
        return options.randomizerScale().orElseThrow();
    }

    /** τXᵀζ, in the order of the engine's design. */
    private RealVector omega(RealVector noise) {
        return new ArrayRealVector(IntStream.range(0, data.design().size())
                .mapToDouble(j -> j < fixed.size()
                        ? 0
                        : tau() * column(data.design().name(j)).dotProduct(noise))
                .toArray());
    }

    /** Whether the lasso, given ω, chooses the observed variables with the observed signs. */
    private Predicate<RealVector> sameChoice() {
        Design design = data.design();
        double[] lambdas = design.tieBreaks();
        double[] signs = new double[design.size()];
        for (int j = fixed.size(); j < lambdas.length; j++) {
            lambdas[j] *= options.lambda().orElseThrow()
                    * options.penaltyWeights()
                            .getOrDefault(
                                    design.name(j),
                                    options.penaltyWeights()
                                            .getOrDefault(design.name(j).split("=")[0], 1.0));
        }
        model.summary()
                .variables()
                .forEach(variable -> signs[design.names().indexOf(variable.name())] = variable.sign());
        Loss loss = Families.of(data).loss(data, data.observed(), work);
        Fit start = loss.interceptOnly().on(IntStream.range(0, signs.length).toArray());
        return omega -> {
            Penalty penalty = new Penalty(
                    lambdas, options.ridge().orElse(0), omega.toArray(), fixed.size(), options.nonNegative());
            double[] beta = Lasso.solve(loss, penalty, start, signs.length, work)
                    .orElseThrow()
                    .fit()
                    .coefficients();
            return IntStream.range(fixed.size(), signs.length).allMatch(j -> Math.signum(beta[j]) == signs[j]);
        };
    }

    private List<Point> sameChoices(List<RealVector> span) {
        RealVector observed = coordinates(zeta, span);
        RealVector omega = omega(zeta);
        RealMatrix moves = MatrixUtils.createRealMatrix(
                span.stream().map(axis -> omega(axis).toArray()).toArray(double[][]::new));
        Predicate<RealVector> same = sameChoice();
        assertThat(same.test(omega))
                .as("the observed ω gives the observed choice")
                .isTrue();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(span.size());
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        List<Point> points = new ArrayList<>();
        for (int count = 0; count < RAYS; count++) {
            RealVector ray = new ArrayRealVector(sobol.nextVector())
                    .map(u -> normal.inverseCumulativeProbability(u + 0.5 / RAYS))
                    .unitVector();
            RealVector move = moves.preMultiply(ray);
            double length = LONGEST_RAY / 2;
            for (int k = 0; k < BISECTIONS; k++) {
                length +=
                        Math.scalb(same.test(omega.add(move.mapMultiply(length))) ? LONGEST_RAY : -LONGEST_RAY, -2 - k);
            }
            for (int k = 0; k < POINTS_ON_RAY; k++) {
                double radius = length * (k + 0.5) / POINTS_ON_RAY;
                RealVector v = observed.add(ray.mapMultiply(radius));
                points.add(new Point(v, Math.log(length) + (span.size() - 1) * Math.log(radius) - v.dotProduct(v) / 2));
            }
        }
        return points;
    }

    private static RealVector coordinates(RealVector vector, List<RealVector> basis) {
        return new ArrayRealVector(
                basis.stream().mapToDouble(vector::dotProduct).toArray());
    }

    /** For each coefficient of a reported model, its {@link GridLaw#figures}. */
    Function<String, double[]> oracle(List<String> reported) {
        List<RealVector> span = orthonormal(Stream.concat(
                        reported.stream(), model.summary().variables().stream().map(SelectedVariable::name))
                .map(this::column));
        List<Point> points = sameChoices(span);
        double sigma = options.sigma().orElseThrow();
        return name -> {
            RealVector contrast = residual(
                            raw(name),
                            orthonormal(Stream.concat(
                                    Stream.of(roots),
                                    reported.stream()
                                            .filter(other -> !other.equals(name))
                                            .map(this::raw))))
                    .unitVector();
            // Moving y by x standard errors is the same as moving the mean of v by x times this.
            RealVector move = coordinates(contrast, span).mapMultiply(sigma / tau());
            double[] along = points.stream()
                    .mapToDouble(point -> point.v().dotProduct(move))
                    .toArray();
            double[] knots = DoubleStream.iterate(-GridLaw.REACH, x -> x <= GridLaw.REACH, x -> x + 1)
                    .toArray();
            UnivariateFunction logChance = new SplineInterpolator()
                    .interpolate(
                            knots,
                            Arrays.stream(knots)
                                    .map(x -> Math.log(IntStream.range(0, along.length)
                                                    .mapToDouble(i -> Math.exp(
                                                            points.get(i).logMass() + x * along[i]))
                                                    .sum())
                                            - x * x * move.dotProduct(move) / 2)
                                    .toArray());
            return new GridLaw(x -> Math.exp(logChance.value(x))).figures(contrast.dotProduct(raw("y")) / sigma);
        };
    }
}
