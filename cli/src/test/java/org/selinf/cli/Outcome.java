package org.selinf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What a run of the command line left on its streams. */
record Outcome(int exit, String out, String err) {
    static final Path EXAMPLES = Path.of("..", "examples").toAbsolutePath().normalize();
    static final Path PRESSURE = EXAMPLES.resolve("blood-pressure.csv");
    static final Path CHURN = EXAMPLES.resolve("churn.csv");
    static final Path CLAIMS = EXAMPLES.resolve("claims.csv");
    static final Path RELAPSE = EXAMPLES.resolve("relapse.csv");
    static final Path INPUTS = Path.of("src", "test", "resources", "inputs");
    static final List<String> CSV = List.of("--format", "csv");
    static final List<String> JSON = List.of("--format", "json");

    /** Runs in this JVM. An argument that is a collection stands for its elements. */
    static Outcome of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    static Outcome withInput(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Console(new ByteArrayInputStream(input), out, err, UTF_8, false), words(arguments));
        return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command on the example with a numeric response. */
    static Outcome pressure(String command, Object... flags) {
        return of(command, PRESSURE, "--response", "systolic_bp", Arrays.asList(flags));
    }

    static String[] words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof Collection<?> many
                        ? Arrays.stream(words(many.toArray()))
                        : Stream.of(argument.toString()))
                .toArray(String[]::new);
    }

    Outcome succeeded() {
        assertThat(exit).as(err).isEqualTo(Main.SUCCESS);
        return this;
    }

    /** No result, and one line of error after any warnings. */
    void refused(String... causes) {
        assertThat(exit).as(err).isEqualTo(Main.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.startsWith("Warning: ")))
                .singleElement()
                .asString()
                .startsWith("Error: ")
                .doesNotContain("Exception")
                .satisfies(line -> Arrays.stream(causes).forEach(assertThat(line)::contains));
    }

    List<NamedCsvRecord> rows() {
        return CsvReader.builder().ofNamedCsvRecord(succeeded().out).stream().toList();
    }

    JsonObject json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(succeeded().out, JsonObject.class);
    }

    String summary(String key) {
        return json().getAsJsonObject("summary").get(key).getAsString();
    }

    List<String> warnings() {
        return err.lines().filter(line -> line.startsWith("Warning: ")).toList();
    }

    double[] numbers(String key) {
        return column(key).stream().mapToDouble(Double::parseDouble).toArray();
    }

    List<String> column(String key) {
        return rows().stream().map(row -> row.getField(key)).toList();
    }

    double number(String variable, String key) {
        assertThat(column("variable")).contains(variable);
        return Double.parseDouble(column(key).get(column("variable").indexOf(variable)));
    }
}
