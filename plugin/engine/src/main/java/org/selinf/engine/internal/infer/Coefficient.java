package org.selinf.engine.internal.infer;

import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;

/** One target's figures in the user's units. */
public record Coefficient(Target target, InferenceOptions options) {
    private static final int CURVE_POINTS = 101;
    private static final double CURVE_TAIL = 1e-3;

    /** A value of the coefficient, in standard errors from the estimate. */
    public double toTheta(double value) {
        return (value * target.length() - target.estimate()) / target.stdError();
    }

    private double toValue(double theta) {
        return (target.estimate() + theta * target.stdError()) / target.length();
    }

    private double tail() {
        return (1 - options.level()) / 2;
    }

    public Estimate naive() {
        if (!target.exists()) {
            return Estimate.MISSING;
        }
        double reach = -Normal.quantile(tail());
        double theta = toTheta(options.nullValue());
        return estimate(0, 1, -reach, reach, Normal.survival(-theta), Normal.survival(theta));
    }

    public Estimate selective(SelectiveLaw law) {
        double mle = law.mle();
        SelectiveLaw.Tilted atNull = law.at(toTheta(options.nullValue()));
        return estimate(
                mle,
                1 / Math.sqrt(law.at(mle).variance()),
                law.end(-1, tail()),
                law.end(1, tail()),
                atNull.upperTail(),
                atNull.lowerTail());
    }

    private Estimate estimate(
            double theta, double spread, double lower, double upper, double upperTail, double lowerTail) {
        double pValue =
                switch (options.alternative()) {
                    case TWO_SIDED -> Math.min(1, 2 * Math.min(upperTail, lowerTail));
                    case GREATER -> upperTail;
                    case LESS -> lowerTail;
                };
        return new Estimate(
                toValue(theta),
                spread * target.stdError() / target.length(),
                toValue(lower),
                toValue(upper),
                pValue,
                Double.NaN,
                Double.NaN);
    }

    /** Evenly spaced points that span both the selective and the naive pivot's rise. */
    List<CurvePoint> curve(SelectiveLaw law) {
        double tail = Math.min(CURVE_TAIL, tail());
        double from = Math.min(law.end(-1, tail), Normal.quantile(tail));
        double to = Math.max(law.end(1, tail), -Normal.quantile(tail));
        double peak = law.at(law.mle()).logLikelihood();
        return IntStream.range(0, CURVE_POINTS)
                .mapToObj(i -> {
                    double theta = from + (to - from) * i / (CURVE_POINTS - 1);
                    SelectiveLaw.Tilted tilted = law.at(theta);
                    return new CurvePoint(
                            toValue(theta),
                            tilted.upperTail(),
                            Normal.survival(-theta),
                            Math.min(0, tilted.logLikelihood() - peak),
                            -0.5 * theta * theta);
                })
                .toList();
    }
}
