package org.selinf.engine.internal.law;

/** A log h that is computed afresh at each x, as a sum of terms. */
record DirectProbability(Terms terms, double x, double logValue, double slope) implements SelectionProbability {
    /** Adds up log h and its slope at x. */
    @FunctionalInterface
    interface Terms {
        void addTo(Sum sum, double x);
    }

    /** The running totals. */
    static final class Sum {
        double value;
        double slope;
    }

    static SelectionProbability of(Terms terms, double x) {
        Sum sum = new Sum();
        terms.addTo(sum, x);
        return new DirectProbability(terms, x, sum.value, sum.slope);
    }

    @Override
    public SelectionProbability at(double other) {
        return of(terms, other);
    }
}
