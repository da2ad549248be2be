package org.selinf.cli;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.report.PlotException;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.MissingCellsException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the arguments, runs a command, and turns each kind of failure into an exit code. */
@CommandLine.Command(
        name = "selinf",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        description = "Intervals, p-values and estimates that stay valid after variables are selected from the data.",
        footer = {
            "",
            "Example:  selinf run examples/blood-pressure.csv --response systolic_bp --defaults 2",
            "Options of a command:  selinf COMMAND --help",
            "Exit codes: 0 success, 2 bad input or usage, 3 a solver did not converge."
        })
public final class Main {
    static final int SUCCESS = 0;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private Main() {}

    /** Any other exception is a fault of the program: Java prints its trace and exits with 1. */
    public static void main(String[] args) {
        prepareJava();
        System.exit(run(Console.system(), args));
    }

    static void prepareJava() {
        System.setProperty("java.awt.headless", "true");
        // No flag is a date or a database type, and looking those classes up takes time.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    static int run(Console console, String... args) {
        return exitCode(console, () -> dispatch(console, args));
    }

    static int exitCode(Console console, Runnable work) {
        try {
            work.run();
            return SUCCESS;
        } catch (ParameterException e) {
            console.error(explain(e));
            return BAD_INPUT;
        } catch (MissingCellsException e) {
            console.error(e.getMessage()
                    + " The flags are --exclude a,b, --missing impute and --missing drop; "
                    + "or, if NA is a category, --na ''.");
            return BAD_INPUT;
        } catch (InputException | PlotException e) {
            console.error(e.getMessage());
            return BAD_INPUT;
        } catch (ConvergenceException e) {
            console.error(e.getMessage());
            return NOT_CONVERGED;
        } catch (OutOfMemoryError e) {
            console.error(
                    "Out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Allow more, as with JAVA_OPTS=-Xmx8g (or java -Xmx8g -jar), or use fewer columns.");
            return BAD_INPUT;
        }
    }

    private static void dispatch(Console console, String[] args) {
        CommandLine parser = parser(args);
        ParseResult parsed = parser.parseArgs(args);
        List<CommandLine> chain = parsed.asCommandLineList();
        Optional<CommandLine> help =
                chain.stream().filter(CommandLine::isUsageHelpRequested).findFirst();
        if (help.isPresent()) {
            console.result(help.get().getUsageMessage(Ansi.OFF));
        } else if (parser.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            console.result("selinf " + (version == null ? "(not packaged)" : version) + "\n");
        } else if (chain.get(chain.size() - 1).getCommand() instanceof Command command) {
            try (Inputs inputs = new Inputs(console)) {
                command.execute(console, inputs);
            }
        } else {
            throw new ParameterException(parser, "Give a command: run, select, infer, predict or calibrate");
        }
    }

    /** Reading a command's annotations is a good part of a short run, so it is done only for the one that is named. */
    static CommandLine parser(String... args) {
        List<Command> all = List.of(
                new RunCommand(),
                new SelectCommand(),
                new InferCommand(),
                new PredictCommand(),
                new CalibrateCommand());
        List<Command> named = all.stream()
                .filter(command -> args.length > 0
                        && command.getClass()
                                .getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        CommandLine parser = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(parser::addSubcommand);
        return configure(parser);
    }

    /** Its subcommands must have been added. */
    static CommandLine configure(CommandLine parser) {
        parser.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(28);
        for (CommandLine command : parser.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        }
        Converters.register(parser);
        return parser;
    }

    private static String explain(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String message = e.getMessage() + ".";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message += " Did you mean " + unmatched.getSuggestions().get(0) + "?";
        }
        return message + " See " + command.qualifiedName() + " --help.";
    }
}
