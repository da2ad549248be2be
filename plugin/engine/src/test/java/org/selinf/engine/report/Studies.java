package org.selinf.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectionFrequency;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.result.Tuning;
import org.selinf.engine.result.VariableResult;

/** Made-up results under defaults 2: whole columns, every family, selection frequencies and predictions. */
public final class Studies {
    private Studies() {}

    /** Its event, where the family has one, is "2", and the other value "1". */
    public static SelectionSummary summary(Family family, SelectionOptions options, List<VariableResult> variables) {
        SelectionSummary plain = Results.summary(options.response(), Optional.empty(), variables, List.of());
        boolean events = family == Family.LOGISTIC || family == Family.COX;
        boolean clustered = options.cluster().isPresent();
        SigmaMethod method =
                switch (family) {
                    case GAUSSIAN -> SigmaMethod.FULL_LEAST_SQUARES;
                    case LOGISTIC -> SigmaMethod.BINOMIAL;
                    case POISSON -> SigmaMethod.POISSON;
                    case COX -> SigmaMethod.SURVIVAL;
                };
        Tuning tuning = new Tuning(
                1.25,
                method,
                0.875,
                2.0 / 3,
                OptionalDouble.of(3.5),
                OptionalDouble.of(0),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                clustered ? 1.5 : 1.25,
                new Conventions(
                        Defaults.TWO,
                        NoiseShape.MATCHED,
                        Factors.WHOLE,
                        clustered ? Covariance.SANDWICH : options.covariance(),
                        clustered ? OptionalLong.of(39) : OptionalLong.empty()));
        DataSummary data = new DataSummary(
                family,
                Optional.of("2").filter(e -> events),
                events ? 160 : 0,
                400,
                0,
                30,
                "c0ffee",
                Optional.of("1").filter(e -> events),
                clustered ? 40 : 0,
                options.weights().isPresent() ? 3 : 0);
        List<SelectionFrequency> stability = options.stability() == 0
                ? List.of()
                : List.of(
                        new SelectionFrequency("dose", 1, true),
                        new SelectionFrequency("site", 0.8, true),
                        new SelectionFrequency("twin", 0.55, false),
                        new SelectionFrequency("sex", 0.25, true),
                        new SelectionFrequency("fluke", 0.001, false));
        return new SelectionSummary(
                options.withSeed(plain.options().seed()),
                data,
                tuning,
                plain.variables(),
                0.5,
                List.of(),
                stability,
                Optional.empty());
    }

    public static SelectionOptions options(Family family) {
        return switch (family) {
            case GAUSSIAN, LOGISTIC -> SelectionOptions.forResponse("y");
            case POISSON -> SelectionOptions.forResponse("claims").withExposure("years");
            case COX -> SelectionOptions.forResponse("months").withStatus("status");
        };
    }

    public static InferenceResult result(Family family, SelectionOptions options, List<VariableResult> variables) {
        return new InferenceResult(
                summary(family, options, variables), InferenceOptions.withDefaults(), variables, List.of());
    }

    public static InferenceResult result(Family family, List<VariableResult> variables) {
        return result(family, options(family), variables);
    }

    public static VariableResult level(
            String column, String level, String reference, double z, double columnP, double frequency) {
        VariableResult v = Results.variable(column + "=" + level, z, 0.4);
        return new VariableResult(
                v.name(),
                v.role(),
                v.predictorSd(),
                v.naive(),
                v.selective(),
                List.of(),
                column,
                Optional.of(reference),
                columnP,
                0,
                frequency);
    }

    /** A numeric column, selected with the given sign. */
    public static VariableResult number(String name, int sign, double sd, Estimate naive, Estimate selective) {
        return new VariableResult(
                name,
                Role.SELECTED,
                sd,
                naive,
                selective,
                List.of(),
                name,
                Optional.empty(),
                selective.pValue(),
                sign,
                1);
    }

    /** A number with the given spread, a column with three levels and one with two. */
    public static List<VariableResult> mixed(double sd) {
        VariableResult dose = Results.variable("dose", 6, sd);
        return List.of(
                number("dose", 1, sd, dose.naive(), dose.selective()),
                level("site", "B", "A", 5, 0.003, 0.8),
                level("site", "C", "A", -2.5, 0.003, 0.8),
                level("sex", "M", "F", 2.6, 0.3, 0.25));
    }

    public static Family family(PredictionKind kind) {
        return switch (kind) {
            case NUMBER -> Family.GAUSSIAN;
            case PROBABILITY -> Family.LOGISTIC;
            case COUNT -> Family.POISSON;
            case HAZARD_RATIO -> Family.COX;
        };
    }

    public static PredictionSummary predictions(PredictionKind kind, Optional<FitCheck> fit) {
        Family family = family(kind);
        SelectionSummary selection = summary(family, options(family), mixed(1));
        Optional<String> event = Optional.of("2").filter(e -> kind == PredictionKind.PROBABILITY);
        return new PredictionSummary(
                selection,
                new PredictionSpec(selection.options().response(), kind, event, event.map(e -> "1"), List.of()),
                0.9,
                List.of(
                        new EquationTerm(EquationTerm.INTERCEPT, -1.5, 0.25),
                        new EquationTerm("dose", 0.123456789, 0.01),
                        new EquationTerm("site=B", -2, 0.5)),
                5003,
                3,
                fit,
                List.of("3 rows have no prediction."));
    }

    /** With so many points of 5,000 checked rows. */
    public static PredictionSummary predictions(PredictionKind kind, int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<FitCheck.Point> points = new ArrayList<>();
        for (int i = 0; i < count && kind != PredictionKind.HAZARD_RATIO; i++) {
            double mean = random.nextDouble();
            double error = random.nextGaussian();
            points.add(
                    kind == PredictionKind.PROBABILITY
                            ? new FitCheck.Point(random.nextDouble() < mean ? 1 : 0, mean, error)
                            : new FitCheck.Point(100 + 50 * mean + 5 * error, 100 + 50 * mean, error));
        }
        List<FitCheck.Bin> bins = IntStream.range(0, Math.min(10, count))
                .mapToObj(g -> new FitCheck.Bin(500, (g + 0.5) / 10, (g + 0.2 + 0.6 * (g % 2)) / 10, 0.02))
                .toList();
        double none = Double.NaN;
        return predictions(
                kind,
                Optional.of(
                        switch (kind) {
                            case NUMBER -> new FitCheck(5000, points, List.of(), 5.04, 0.89, 0.875, none, none);
                            case PROBABILITY -> new FitCheck(5000, points, bins, 0.41, 0.33, none, 0.75, 0.83);
                            case COUNT -> new FitCheck(5000, points, bins, 1.2, 0.4, none, none, none);
                            case HAZARD_RATIO -> new FitCheck(5000, points, List.of(), none, none, none, none, 0.712);
                        }));
    }

    /** Every kind, with no known target, with one row and with many. */
    public static Stream<PredictionSummary> allPredictions() {
        return Stream.of(PredictionKind.values())
                .flatMap(kind ->
                        Stream.of(predictions(kind, Optional.empty()), predictions(kind, 1), predictions(kind, 2000)));
    }
}
