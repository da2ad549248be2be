package org.selinf.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Project;

/** What the update site and the command-line jar hold, and what they must not. */
class ShippedFilesIT {
    private static final String NOTICES = "THIRD-PARTY-NOTICES.md";
    private static final Pattern LIBRARY = Pattern.compile("/([^/]+?)-\\d[^/]*\\.jar!/");

    static List<Path> products() {
        return List.of(Project.siteZip(), Project.cliJar());
    }

    @ParameterizedTest
    @MethodSource("products")
    void noKnimeDeclarationIsPackaged(Path product) throws IOException {
        Set<String> declarations =
                Archives.read(Project.path("plugin/knime-api/target/classes")).keySet();
        assertThat(declarations).isNotEmpty();
        assertThat(allEntries(Archives.read(product)))
                .anyMatch(entry -> entry.endsWith("org/ejml/data/DMatrixRMaj.class"))
                .noneMatch(entry -> entry.contains("org/knime/"))
                .noneMatch(entry -> declarations.contains(entry.replaceFirst(".*!/", "")));
    }

    @ParameterizedTest
    @MethodSource("products")
    void noSparkIsPackaged(Path product) throws IOException {
        assertThat(allEntries(Archives.read(product)))
                .anyMatch(entry -> entry.endsWith("org/selinf/engine/table/SplitTable.class"))
                .noneMatch(entry -> entry.matches("(.*/)?(spark|hadoop|scala)[/-].*"));
    }

    @Test
    void theLicenceAndNoticesTravelWithEveryPart() throws IOException {
        Map<String, byte[]> site = Archives.read(Project.siteZip());
        assertLegalFiles(site, "");
        assertLegalFiles(Archives.read(site.get("features/org.selinf_" + Project.version() + ".jar")), "");
        assertLegalFiles(Archives.read(Project.bundle("org.selinf.engine")), "META-INF/");
        assertLegalFiles(Archives.read(Project.cliJar()), "META-INF/");
    }

    @Test
    void theNoticesNameEveryLibraryThatIsShipped() throws IOException {
        List<String> origins = allEntries(Archives.read(Project.bundle("org.selinf.engine")));
        origins.replaceAll(entry -> "/" + entry);
        // The command-line jar has merged its libraries, but this test's class path still has them one by one.
        for (String entry : Archives.read(Project.cliJar()).keySet()) {
            if (entry.endsWith(".class") && !entry.startsWith("org/selinf/") && !entry.startsWith("META-INF/")) {
                URL origin = getClass().getClassLoader().getResource(entry);
                assertThat(origin).as("the library of " + entry).isNotNull();
                origins.add(origin.toString());
            }
        }
        Set<String> libraries = new TreeSet<>();
        origins.stream().map(LIBRARY::matcher).filter(Matcher::find).forEach(jar -> libraries.add(jar.group(1)));

        assertThat(libraries).contains("ejml-ddense", "picocli");
        String notices = Files.readString(Project.path(NOTICES));
        assertThat(libraries.stream().filter(library -> !notices.contains("`" + library + "`")))
                .as("libraries missing from " + NOTICES)
                .isEmpty();
    }

    private static void assertLegalFiles(Map<String, byte[]> archive, String folder) throws IOException {
        for (String file : List.of("LICENSE", NOTICES)) {
            assertThat(archive.get(folder + file)).as(folder + file).isEqualTo(Files.readAllBytes(Project.path(file)));
        }
    }

    /** The names of all entries, with those of nested jars as {@code outer.jar!/inner}. */
    private static List<String> allEntries(Map<String, byte[]> archive) throws IOException {
        List<String> names = new ArrayList<>(archive.keySet());
        for (Map.Entry<String, byte[]> entry : archive.entrySet()) {
            if (entry.getKey().endsWith(".jar")) {
                allEntries(Archives.read(entry.getValue())).forEach(name -> names.add(entry.getKey() + "!/" + name));
            }
        }
        return names;
    }
}
