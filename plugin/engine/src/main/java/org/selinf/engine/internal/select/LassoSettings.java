package org.selinf.engine.internal.select;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/**
 * The lasso's settings on one design. The automatic λ is c·s·E‖XᵀZ‖∞ for standard normal Z (Negahban, Ravikumar,
 * Wainwright and Yu 2012), with the expectation from seeded draws.
 *
 * @param lambda from the score noise s
 * @param factors of λ, for each design column
 */
record LassoSettings(DoubleUnaryOperator lambda, double[] factors, double ridge, boolean nonNegative, boolean matched) {
    /** The simulation error of the automatic λ is then about 1%. */
    private static final int LAMBDA_DRAWS = 128;

    static final SelectorKind KIND = new SelectorKind() {
        @Override
        public List<String> givenSettings(SelectionOptions options) {
            return SelectorKind.given(Map.of(
                    "Lambda", options.lambda().isPresent(),
                    "The lambda factor", options.lambdaFactor().isPresent(),
                    "The ridge", options.ridge().isPresent(),
                    "A penalty weight", !options.penaltyWeights().isEmpty(),
                    "The limit to non-negative effects", options.nonNegative()));
        }

        @Override
        public void check(SelectionOptions options, List<Column> candidates) {
            Compatibility.refuse(
                    options.lambda().isPresent() && options.lambdaFactor().isPresent(),
                    "Give lambda or the lambda factor, not both.");
            Set<String> names =
                    candidates.stream().map(Column::name).collect(Collectors.toCollection(LinkedHashSet::new));
            for (String name : options.penaltyWeights().keySet()) {
                boolean marksImputed =
                        options.missingValues() == MissingValues.IMPUTE && name.endsWith("=" + Predictor.MISSING);
                if (!names.contains(name)
                        && candidates.stream()
                                .noneMatch(column -> (marksImputed || column.type() == ColumnType.TEXT)
                                        && name.startsWith(column.name() + "="))) {
                    throw unknown(name, names);
                }
            }
        }

        @Override
        public Function<Problem, Choice> prepare(Dataset data, Plan plan, Work work) {
            LassoSettings settings = of(data, plan, work);
            return problem -> LassoSelector.select(problem, settings);
        }
    };

    private static LassoSettings of(Dataset data, Plan plan, Work work) {
        SelectionOptions options = plan.options();
        Design design = data.design();
        double ridge = options.ridge().orElse(plan.isMatched() ? 0 : 1 / Math.sqrt(design.rows()));
        // With no ridge, independent noise can pull the objective down without end along a direction that the loss does
        // not see.
        if (ridge == 0 && !plan.isMatched()) {
            Compatibility.refuse(
                    design.size() > design.rows(),
                    "With more predictors than rows the randomized lasso needs a positive ridge. Leave the ridge automatic.");
            Compatibility.refuse(
                    design.size() > design.coefficients(),
                    "With whole text columns, independent noise needs a positive ridge. Leave the ridge automatic.");
        }
        double[] factors = factors(data, options.penaltyWeights());
        double perNoise = options.lambda().isPresent()
                ? Double.NaN
                : options.lambdaFactor().orElse(1) * expectedLargestScore(data, plan, work);
        return new LassoSettings(
                noise -> options.lambda().orElse(perNoise * noise),
                factors,
                ridge,
                options.nonNegative(),
                plan.isMatched());
    }

    /** A level's own weight goes before its column's. A weight for a column that was left out has nothing to act on. */
    private static double[] factors(Dataset data, Map<String, Double> weights) {
        Design design = data.design();
        Set<String> known = new HashSet<>(weights.isEmpty() ? List.of() : design.names());
        for (String name : weights.keySet()) {
            if (!known.contains(name)
                    && data.codings().stream().anyMatch(column -> name.startsWith(column.name() + "="))
                    && !data.columns().contains(name)) {
                throw unknown(name, design.names().subList(design.fixed(), design.size()));
            }
        }
        double[] factors = design.tieBreaks();
        for (int j = design.fixed(); j < factors.length; j++) {
            Predictor predictor = design.predictors().get(j);
            factors[j] *= weights.getOrDefault(predictor.name(), weights.getOrDefault(predictor.column(), 1.0));
        }
        return factors;
    }

    private static InputException unknown(String name, Collection<String> candidates) {
        return new InputException("There is a penalty weight for " + Names.quote(name)
                + ", which is not among the candidates." + Names.suggest(name, candidates));
    }

    private static double expectedLargestScore(Dataset data, Plan plan, Work work) {
        work.requireMemory(
                2.0 * Double.BYTES * LAMBDA_DRAWS * data.design().size(), "The automatic lambda", "give lambda");
        Projection projection = Projection.offFixed(data, work);
        long seed = plan.options().seed();
        double[][] draws = plan.isMatched()
                ? data.gram().nameFreeNoiseScores(LAMBDA_DRAWS, seed, "lambda", work)
                : data.gram().noiseScores(LAMBDA_DRAWS, seed, "lambda", work);
        double sum = 0;
        for (double[] scores : draws) {
            sum += Vectors.largestSize(projection.apply(scores));
        }
        return sum / LAMBDA_DRAWS;
    }
}
