package org.selinf.it.workflows;

import java.util.List;

/** The synthetic tables of the test workflows, and the columns of the results that most of them compare. */
final class Samples {
    static final Table PATIENTS = Table.read("test-workflows/data/patients.csv");
    static final Table CUSTOMERS = Table.read("test-workflows/data/customers.csv");
    static final Table CHURN = Table.read("examples/churn.csv");
    static final Table CLAIMS = Table.read("examples/claims.csv");
    static final Table RELAPSE = Table.read("examples/relapse.csv");

    static final List<String> INTERVAL = List.of("Variable", "CI Lower", "CI Upper", "P-Value", "Naive P-Value");
    static final List<String> ESTIMATE = List.of("Variable", "Coeff.", "Std. Err.");
    static final List<String> COVERAGE = List.of("Method", "Coverage", "Mean Length", "Intervals");

    private Samples() {}
}
