package org.selinf.it.workflows;

/** The bundle and the feature that a node comes from. KNIME offers to install the feature when the node is missing. */
record Bundle(String id, String name, String featureId, String featureName, String vendor, String version) {
    private static final String PRODUCT = "Selective Inference for KNIME";

    static final Bundle SELINF =
            new Bundle("org.selinf.knime", "Selective Inference Nodes", "org.selinf", PRODUCT, PRODUCT, "1.1.0");
    static final Bundle BASE = stock("org.knime.base", "KNIME Base Nodes", "base", "KNIME Base nodes");
    static final Bundle FILES =
            stock("org.knime.filehandling.utility.nodes", "KNIME Filehandling Nodes", "base", "KNIME Base nodes");
    static final Bundle TESTING = stock(
            "org.knime.testing",
            "Test-Node extension for KNIME Workbench",
            "testing.application",
            "KNIME Testing Framework UI");

    private static Bundle stock(String id, String name, String feature, String featureName) {
        return new Bundle(
                id,
                name,
                "org.knime.features." + feature,
                featureName,
                "KNIME AG, Zurich, Switzerland",
                Workflow.KNIME_VERSION);
    }
}
