package org.selinf.engine.internal.infer;

import java.util.List;
import java.util.stream.IntStream;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Normal;
import org.selinf.engine.internal.support.Student;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.CurvePoint;
import org.selinf.engine.result.Estimate;
import org.selinf.engine.run.ConvergenceException;

/**
 * One target's figures in the user's units. With Student's t, the pivot's normal score z = Φ⁻¹(pivot) is read as a t
 * statistic: the p-value is its tail, and the interval is where |z| is below the t quantile. With no selection that is
 * exactly Student's interval.
 */
public record Coefficient(Target target, InferenceOptions options, Student student) {
    private static final int CURVE_POINTS = 101;
    private static final double CURVE_TAIL = 1e-3;

    /** Few degrees of freedom need the pivot this far out. A p-value beyond is an upper bound. */
    private static final double STUDENT_REACH = 200;

    private static final double UNREADABLY_SMALL = 1e-30;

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

    /** The target's law, followed as far as the distribution needs. */
    public SelectiveLaw law(SelectionProbability observed) {
        boolean heavy = student.survival(SelectiveLaw.NORMAL_REACH) > UNREADABLY_SMALL;
        return new SelectiveLaw(observed, heavy ? STUDENT_REACH : SelectiveLaw.NORMAL_REACH);
    }

    public Estimate naive() {
        if (!target.exists()) {
            return Estimate.MISSING;
        }
        double reach = student.reach(tail());
        double theta = toTheta(options.nullValue());
        return estimate(0, 1, -reach, reach, student.survival(-theta), student.survival(theta));
    }

    public Estimate selective(SelectiveLaw law) {
        double reach = student.reach(tail());
        if (reach > STUDENT_REACH) {
            throw new ConvergenceException(
                    "so few degrees of freedom cannot reach this confidence level; lower the level");
        }
        double mle = law.mle();
        SelectiveLaw.Tilted atNull = law.at(toTheta(options.nullValue()));
        return estimate(
                mle,
                1 / Math.sqrt(law.at(mle).variance()),
                law.endAtScore(-1, reach),
                law.endAtScore(1, reach),
                upperTail(atNull),
                lowerTail(atNull));
    }

    /** The two-sided p-value against no effect, whatever the options test. */
    double pValueAtZero(SelectiveLaw law) {
        SelectiveLaw.Tilted atZero = law.at(toTheta(0));
        return twoSided(upperTail(atZero), lowerTail(atZero));
    }

    private double upperTail(SelectiveLaw.Tilted law) {
        return student.isNormal() ? law.upperTail() : student.survival(-law.score());
    }

    private double lowerTail(SelectiveLaw.Tilted law) {
        return student.isNormal() ? law.lowerTail() : student.survival(law.score());
    }

    private static double twoSided(double upperTail, double lowerTail) {
        return Math.min(1, 2 * Math.min(upperTail, lowerTail));
    }

    private Estimate estimate(
            double theta, double spread, double lower, double upper, double upperTail, double lowerTail) {
        double pValue =
                switch (options.alternative()) {
                    case TWO_SIDED -> twoSided(upperTail, lowerTail);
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
        double reach =
                Math.max(Math.min(student.reach(CURVE_TAIL), 2 * student.reach(tail())), -Normal.quantile(CURVE_TAIL));
        reach = Math.min(STUDENT_REACH, Math.max(reach, student.reach(tail())));
        double from = Math.min(law.endAtScore(-1, reach), -reach);
        double to = Math.max(law.endAtScore(1, reach), reach);
        double peak = law.at(law.mle()).logLikelihood();
        return IntStream.range(0, CURVE_POINTS)
                .mapToObj(i -> {
                    double theta = from + (to - from) * i / (CURVE_POINTS - 1);
                    SelectiveLaw.Tilted tilted = law.at(theta);
                    return new CurvePoint(
                            toValue(theta),
                            upperTail(tilted),
                            student.survival(-theta),
                            Math.min(0, tilted.logLikelihood() - peak),
                            -0.5 * theta * theta);
                })
                .toList();
    }
}
