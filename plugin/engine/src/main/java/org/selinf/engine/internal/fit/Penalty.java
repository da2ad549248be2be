package org.selinf.engine.internal.fit;

/**
 * The non-loss part of the randomized objective: Σ λ<sub>j</sub>|β<sub>j</sub>| − ωᵀβ + ε‖β‖²/2, over the candidates.
 *
 * @param lambdas one for each design column
 * @param omega likewise
 * @param fixed how many leading columns are free of all three terms
 * @param nonNegative whether the candidates' coefficients are held at or above zero
 */
public record Penalty(double[] lambdas, double ridge, double[] omega, int fixed, boolean nonNegative) {
    /** How far a noisy score goes beyond what holds its coefficient at zero. */
    double excess(int column, double noisyScore) {
        return (nonNegative ? noisyScore : Math.abs(noisyScore)) - lambdas[column];
    }

    double at(Fit fit) {
        double sum = 0;
        for (int m = 0; m < fit.set().length; m++) {
            int j = fit.set()[m];
            double beta = fit.coefficients()[m];
            sum += j < fixed ? 0 : lambdas[j] * Math.abs(beta) - omega[j] * beta + 0.5 * ridge * beta * beta;
        }
        return sum;
    }
}
