package org.selinf.engine.internal.support;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A quadrature rule on [0, 1], its nodes ascending. */
public record Quadrature(double[] nodes, double[] weights) {
    public static Quadrature gaussLegendre(int points) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
        return new Quadrature(
                IntStream.range(0, points).mapToDouble(rule::getPoint).toArray(),
                IntStream.range(0, points).mapToDouble(rule::getWeight).toArray());
    }
}
