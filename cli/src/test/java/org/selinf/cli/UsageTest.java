package org.selinf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selinf.cli.Outcome.PRESSURE;
import static org.selinf.cli.Outcome.pressure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Help, and the refusal of what cannot be meant. */
class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"run", "select", "infer", "predict", "calibrate"})
    void everyCommandHasHelp(String command) {
        assertThat(Outcome.of("--help").succeeded().out()).contains(command);
        assertThat(Outcome.of(command, "--help").succeeded().out())
                .startsWith("Usage: selinf " + command)
                .contains("--format");
    }

    @Test
    void everyFlagIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "command-line.md"))
                + Files.readString(Path.of("..", "docs", "csv.md"));
        for (CommandLine command : Main.parser().getSubcommands().values()) {
            command.getCommandSpec()
                    .options()
                    .forEach(flag -> assertThat(manual).containsPattern("`" + flag.longestName() + "[ `]"));
        }
    }

    /** The table does not exist, so these are refused before it is opened. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run --level 1                          | between 0 and 1
            run --level 0,9                        | decimal point
            run --level NaN                        | between 0 and 1
            run --lambda -1                        | positive
            run --steps 1.5                        | whole number
            run --threads 0                        | at least 1
            run --selector ridge                   | lasso, stepwise, screening
            run --alternative both                 | two-sided, greater, less
            run --lamda 2                          | Did you mean --lambda?
            run --seed 1 --seed 2                  | only once
            run --seed 1 --perturbation p.csv      | not both
            run --perturbation p.csv               | Cannot read p.csv
            run --plot forest.jpg                  | .png or .svg
            run --html no/such/folder/a.html       | no such file or folder
            run --html .                           | it is a folder
            run --html -                           | name of a file
            run --encoding klingon                 | not an encoding
            run --delimiter ab                     | one character
            run --header-line 0                    | counts from 1
            run --header-line 2 --no-header        | not both
            run --defaults 3                       | not one of 1, 2
            run --noise-shape round                | independent, matched
            run --stop cp                          | aic, bic
            run --stability -1                     | stability draws
            run --stability-plot a.png             | Add --stability
            run --stability 5 --stability-plot a   | --stability-plot needs a name
            calibrate --stability 5                | --stability
            run second.csv                         | second.csv
            select --level 0.9                     | --level
            calibrate --replications 0             | replications
            calibrate --perturbation p.csv         | --perturbation
            run                                    | Cannot read absent.csv: no such file
            """)
    void refusedBeforeTheTableIsOpened(String line, String cause) {
        List<String> words = List.of(line.split(" "));
        Outcome.of(words.get(0), "absent.csv", "--response", "y", words.subList(1, words.size()))
                .refused(cause);
    }

    @Test
    void whatIsMissingIsNamed() {
        Outcome.of().refused("run, select, infer, predict or calibrate");
        Outcome.of("rnu").refused("rnu");
        Outcome.of("run", PRESSURE).refused("--response");
        Outcome.of("run", Outcome.EXAMPLES, "--response", "y").refused("it is a folder");
        Outcome.of("infer", "m.selinf", "--report", "age").refused("--data");
        Outcome.of("infer", "m.selinf", "--data", PRESSURE).refused("--report");
    }

    @Test
    void theEnginesRefusalsComeThrough() {
        Outcome.of("run", PRESSURE, "--response", "systolic").refused("systolic_bp");
        pressure("run", "--exclude", "yoghurt").refused("yogurt");
        pressure("run", "--report", "yoghurt").refused("yogurt");
        pressure("run", "--lambda", 1, "--lambda-factor", 1).refused("actor");
        Outcome.of("infer", PRESSURE).refused("blood-pressure.csv", "model");
    }

    @Test
    void aListWithAMisplacedQuoteIsRefused() {
        pressure("run", "--exclude", "\"tea\"x").refused("--exclude", "quote");
    }
}
