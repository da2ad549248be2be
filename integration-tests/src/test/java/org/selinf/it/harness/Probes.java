package org.selinf.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the Eclipse applications in {@code src/probe} inside KNIME, as a bundle that is there for one run. */
final class Probes {
    private static final String BUNDLE = "org.selinf.probe";
    private static final Map<String, String> HEADERS = Map.of(
            "Require-Bundle", "org.eclipse.core.runtime,org.knime.core,org.knime.core.ui",
            "DynamicImport-Package", "*");
    private static final String APPLICATION = """
            <extension id="%1$s" point="org.eclipse.core.runtime.applications">
              <application><run class="%2$s.%1$s"/></application>
            </extension>
            """;

    private final Installation installation;
    private final Launcher launcher;
    private Path jar;

    Probes(Installation installation, Launcher launcher) {
        this.installation = installation;
        this.launcher = launcher;
    }

    Run run(String probe, List<String> arguments, List<String> javaOptions) throws IOException {
        if (jar == null) {
            jar = build(Project.emptyWorkFolder("probes"));
        }
        Path list = installation.bundleList();
        String bundles = Files.readString(list);
        Files.writeString(list, bundles.stripTrailing() + "\n" + BUNDLE + ",1.0.0," + jar.toUri() + ",4,false\n");
        try {
            return launcher.run(launcher.newFolder(probe), BUNDLE + "." + probe, arguments, javaOptions);
        } finally {
            Files.writeString(list, bundles);
        }
    }

    private Path build(Path folder) throws IOException {
        Path sources = Project.path("integration-tests/src/probe/java");
        Path classes = Javac.compile(sources, installation.classPath(folder.resolve("lib")), folder.resolve("classes"));
        // Eclipse loads an application's class only when it is asked for, so helper classes may be listed too.
        StringBuilder plugin = new StringBuilder("<plugin>\n");
        for (Path source : Folders.files(sources, ".java")) {
            plugin.append(APPLICATION.formatted(source.getFileName().toString().replace(".java", ""), BUNDLE));
        }
        Map<String, byte[]> entries = Archives.read(classes);
        entries.put("plugin.xml", plugin.append("</plugin>\n").toString().getBytes(UTF_8));
        return Files.write(folder.resolve(BUNDLE + ".jar"), Archives.bundle(BUNDLE, HEADERS, entries));
    }
}
