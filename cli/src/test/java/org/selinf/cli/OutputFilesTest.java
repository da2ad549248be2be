package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.pressure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.selinf.engine.run.InputException;

/** Files appear whole or not at all, and never in place of an input. */
class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void plotsAndPagesAreWrittenAndNothingElse() throws IOException {
        pressure("run", "--plot", folder.resolve("a.PNG"), "--html", folder.resolve("a.html"))
                .succeeded();
        pressure("select", "--html", folder.resolve("s.html")).succeeded();
        pressure(
                        "calibrate",
                        "--replications",
                        5,
                        "--plot",
                        folder.resolve("c.svg"),
                        "--html",
                        folder.resolve("c.html"))
                .succeeded();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.PNG", "a.html", "s.html", "c.svg", "c.html");
        assertThat(ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth()).isPositive();
        assertThat(Files.readString(folder.resolve("a.html"))).contains("salt_grams", "<svg", "</html>");
        assertThat(Files.readString(folder.resolve("c.svg"))).contains("</svg>");
    }

    @Test
    void aFailedRunLeavesAnEarlierFileAlone() throws IOException {
        Path page = Files.writeString(folder.resolve("a.html"), "earlier");
        pressure("run", "--html", page, "--plot", folder.resolve("a.svg"), "--exclude", "absent")
                .refused("absent");
        assertThat(page).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a.html");
    }

    @Test
    void aFailureHalfwayThroughTheSecondFileReplacesNeither() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "earlier");
        PlannedFiles<Integer> files = new PlannedFiles<>();
        files.plan("--plot", first, result -> out -> out.write(result));
        files.plan("--html", folder.resolve("second"), result -> out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> files.write(1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("second", "No space");
        assertThat(first).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
        Path data = Files.copy(PRESSURE, folder.resolve("d.csv"));
        Path model = folder.resolve("m.selinf");
        List<Object> select = List.of("select", data, "--response", "systolic_bp");
        Outcome.of(select, "--model", folder.resolve(".").resolve("d.csv")).refused("overwrite an input");
        Outcome.of(select, "--model", model, "--html", model).refused("same file");
        Outcome.of(select, "--model", model).succeeded();
        Outcome.of("infer", model, "--html", model).refused("overwrite an input");
        Outcome.of("infer", model, "--report", "age", "--data", data, "--html", data)
                .refused("overwrite an input");
        pressure("run", "--perturbation", data, "--html", data).refused("overwrite an input");
        assertThat(data).hasSameBinaryContentAs(PRESSURE);
    }

    @Test
    void aNameThatIsTooLongIsRefusedBeforeTheTableIsOpened() {
        Outcome.of("run", "absent.csv", "--response", "y", "--html", folder.resolve("x".repeat(300)))
                .refused("Cannot write --html");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAnInputIsAnInput() throws IOException {
        Path data = Files.copy(PRESSURE, folder.resolve("d.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("a.html"), data);
        Outcome.of("run", data, "--response", "systolic_bp", "--html", link).refused("overwrite an input");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
        Path page = Files.writeString(folder.resolve("a.html"), "earlier");
        Files.setPosixFilePermissions(page, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), page);
        pressure("select", "--html", link).succeeded();
        assertThat(link).isSymbolicLink();
        assertThat(page).content().contains("</html>");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page)))
                .isEqualTo("rw-------");
    }
}
