package org.selinf.engine.internal.fit;

/**
 * The non-loss part of the randomized objective: λ‖β‖₁ − ωᵀβ + ε‖β‖²/2, over the candidates.
 *
 * @param omega one for each design column
 * @param fixed how many leading columns are free of all three terms
 */
public record Penalty(double lambda, double ridge, double[] omega, int fixed) {
    double at(Fit fit) {
        double sum = 0;
        for (int m = 0; m < fit.set().length; m++) {
            int j = fit.set()[m];
            double beta = fit.coefficients()[m];
            sum += j < fixed ? 0 : lambda * Math.abs(beta) - omega[j] * beta + 0.5 * ridge * beta * beta;
        }
        return sum;
    }
}
