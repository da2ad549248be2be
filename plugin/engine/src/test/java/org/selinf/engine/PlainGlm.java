package org.selinf.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.selinf.engine.options.Family;

/**
 * A generalised linear model with an intercept and its canonical link, by textbook reweighted least squares. The response may be any
 * real vector whose fit exists.
 */
final class PlainGlm {
    private static final int STEPS = 8;

    private final RealMatrix x;
    private final RealVector y;
    private RealVector beta;
    private RealVector mean;
    private RealVector weights;
    private RealMatrix inverse;

    PlainGlm(Family family, List<RealVector> columns, RealVector y) {
        this.y = y;
        x = MatrixUtils.createRealMatrix(
                Stream.concat(Stream.of(new ArrayRealVector(y.getDimension(), 1)), columns.stream())
                        .map(RealVector::toArray)
                        .toArray(double[][]::new));
        beta = new ArrayRealVector(x.getRowDimension());
        for (int step = 0; step < (family == Family.GAUSSIAN ? 1 : STEPS); step++) {
            update(family);
            beta = beta.add(inverse.operate(x.operate(y.subtract(mean))));
        }
        update(family);
    }

    private void update(Family family) {
        RealVector linear = x.preMultiply(beta);
        mean = switch (family) {
            case GAUSSIAN -> linear;
            case LOGISTIC -> linear.map(eta -> 1 / (1 + Math.exp(-eta)));
            case POISSON -> linear.map(Math::exp);
            default -> throw new IllegalArgumentException(family + " is no such model");
        };
        weights = mean.map(mu -> family == Family.GAUSSIAN ? 1 : family == Family.LOGISTIC ? mu * (1 - mu) : mu);
        inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(IntStream.range(0, x.getRowDimension())
                .mapToObj(m -> x.operate(x.getRowVector(m).ebeMultiply(weights)).toArray())
                .toArray(double[][]::new)));
    }

    /** The first column's coefficient over its standard error, at a dispersion of 1. */
    double firstStatistic() {
        return beta.getEntry(1) / Math.sqrt(inverse.getEntry(1, 1));
    }

    /** Cov(y, that statistic): how y moves with it while all that is independent of it stays. */
    RealVector firstShift() {
        return x.preMultiply(inverse.getRowVector(1)).ebeMultiply(weights).mapDivide(Math.sqrt(inverse.getEntry(1, 1)));
    }

    /** Rao's score statistic for adding a column, at a dispersion of 1. */
    double scoreStatistic(RealVector column) {
        RealVector rest = column.subtract(x.preMultiply(inverse.operate(x.operate(column.ebeMultiply(weights)))));
        return rest.dotProduct(y.subtract(mean)) / Math.sqrt(rest.dotProduct(rest.ebeMultiply(weights)));
    }
}
