package org.selinf.it.harness;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The ways in which KNIME stores tables. The system property {@code backend} names the one that the tests use. */
public enum Backend {
    ROW("org.knime.core.data.container.BufferedTableBackend", "org.knime.core", "org.knime.features.core"),
    COLUMNAR(
            "org.knime.core.data.columnar.ColumnarTableBackend",
            "org.knime.core.data.columnar",
            "org.knime.features.core.columnar");

    private final String className;
    private final String bundle;
    private final String feature;

    Backend(String className, String bundle, String feature) {
        this.className = className;
        this.bundle = bundle;
        this.feature = feature;
    }

    public static Backend requested() {
        return named(System.getProperty("backend", ROW.toString()));
    }

    static Backend named(String name) {
        for (Backend backend : values()) {
            if (backend.toString().equals(name)) {
                return backend;
            }
        }
        throw new IllegalArgumentException("-Dbackend=" + name + " is none of " + List.of(values()));
    }

    /** As KNIME's settings name it. */
    public String className() {
        return className;
    }

    /** KNIME itself would only log an error, and go on with the row backend. */
    void requireIn(Installation installation) throws IOException {
        installation.require(bundle, this + " table backend", feature);
    }

    /** A workflow that names no backend is a row workflow, unless another is forced on it. */
    List<String> javaOptions() {
        String choice = "-Dknime.tablebackend=" + className;
        return this == ROW ? List.of(choice) : List.of(choice, "-Dknime.tablebackend.force=true");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
