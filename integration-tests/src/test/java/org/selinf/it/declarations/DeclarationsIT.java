package org.selinf.it.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.it.harness.Folders;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.Javac;
import org.selinf.it.harness.KnimeTest;
import org.selinf.it.harness.Project;

/** The nodes are compiled against {@code plugin/knime-api}; this holds those declarations against a real KNIME. */
@KnimeTest
class DeclarationsIT {
    private static final Path DECLARATIONS = Project.path("plugin/knime-api/target/classes");
    private static final Path ENGINE = Project.bundle("org.selinf.engine");
    private static final Path NODES = Project.bundle("org.selinf.knime");

    /** The one exception: the public {@code DefaultView.page} takes a {@code Page}, so no view can do without it. */
    private static final String PAGE_IS_INTERNAL = "org/knime/core/webui/page/Page(\\$\\w+)?: its package is internal";

    @TempDir
    private static Path unpacked;

    private static RealApi api;

    @BeforeAll
    static void open(Installation knime) throws IOException {
        api = new RealApi(knime, List.of(ENGINE, NODES), unpacked);
    }

    @AfterAll
    static void close() throws IOException {
        if (api != null) {
            api.close();
        }
    }

    @Test
    void everyDeclarationIsTrue() throws IOException {
        assertThat(Classes.in(DECLARATIONS)).isNotEmpty();
        assertThat(api.mismatches(DECLARATIONS))
                .filteredOn(problem -> !problem.matches(PAGE_IS_INTERNAL))
                .isEmpty();
    }

    @Test
    void theNodesImplementAllThatKnimeRequires() throws IOException {
        assertThat(Classes.in(NODES)).isNotEmpty();
        assertThat(api.brokenSubtypes(NODES)).isEmpty();
    }

    /** Descriptors are erased; the compiler also sees type arguments and checked exceptions. */
    @Test
    void theNodesCompileAgainstTheRealJars(Installation knime, @TempDir Path output) throws IOException {
        List<Path> classPath = new ArrayList<>(knime.classPath(unpacked));
        classPath.add(ENGINE);
        Javac.compile(Project.path("plugin/nodes/src/main/java"), classPath, output);
        assertThat(Folders.files(output, "Factory.class")).isNotEmpty();
    }

    @Test
    void aFalseDeclarationIsReported(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("DataRow.java"),
                "package org.knime.core.data; public interface DataRow { long getNumCells(); }");
        assertThat(api.mismatches(Javac.compile(folder, List.of(), folder.resolve("classes"))))
                .containsExactly("org/knime/core/data/DataRow: has no method getNumCells()J");
    }
}
