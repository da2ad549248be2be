package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Project;

/** The engine bundle of the update site, alone in Equinox, the OSGi framework that KNIME runs on. */
class EquinoxIT {
    private static Framework equinox;
    private static Bundle engine;
    private static Bundle client;

    @BeforeAll
    static void start(@TempDir Path storage) throws BundleException, IOException {
        equinox = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        // Otherwise a missing import could be met from outside the framework.
                        "osgi.compatibility.bootdelegation",
                        "false"));
        equinox.start();
        BundleContext context = equinox.getBundleContext();
        engine = context.installBundle(
                Project.bundle("org.selinf.engine").toUri().toString());
        engine.start();
        client = context.installBundle("client", new ByteArrayInputStream(clientBundle()));
        client.start();
    }

    private static byte[] clientBundle() throws IOException {
        String entry = SampleAnalysis.class.getName().replace('.', '/') + ".class";
        try (InputStream in = EquinoxIT.class.getClassLoader().getResourceAsStream(entry)) {
            return Archives.bundle(
                    "client", Map.of("Require-Bundle", "org.selinf.engine"), Map.of(entry, in.readAllBytes()));
        }
    }

    @AfterAll
    static void stop() throws BundleException, InterruptedException {
        equinox.stop();
        equinox.waitForStop(0);
    }

    @Test
    void analysesAsThePlainJarDoes() throws Exception {
        Class<?> type = client.loadClass(SampleAnalysis.class.getName());
        assertThat(type).isNotSameAs(SampleAnalysis.class);

        Object inEquinox = ((Callable<?>) type.getConstructor().newInstance()).call();

        Map<String, Object> plain = new SampleAnalysis().call();
        assertThat(plain.get("variables")).asString().contains("name=dose");
        assertThat(inEquinox).usingRecursiveComparison().isEqualTo(plain);
    }

    @Test
    void exportsThePublicPackagesOnly() {
        assertThat(engine.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE))
                .extracting(export -> export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                .containsExactlyInAnyOrder(
                        "org.selinf.engine",
                        "org.selinf.engine.options",
                        "org.selinf.engine.report",
                        "org.selinf.engine.result",
                        "org.selinf.engine.run",
                        "org.selinf.engine.table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.ejml.data.DMatrixRMaj",
                "org.apache.commons.math3.util.FastMath",
                "org.apache.commons.numbers.gamma.Erfc",
                "org.apache.commons.rng.UniformRandomProvider",
                "com.google.gson.Gson"
            })
    void keepsItsLibrariesToItself(String library) throws ClassNotFoundException {
        assertThat(engine.loadClass(library).getClassLoader())
                .isSameAs(engine.adapt(BundleWiring.class).getClassLoader());
        assertThatExceptionOfType(ClassNotFoundException.class).isThrownBy(() -> client.loadClass(library));
    }
}
