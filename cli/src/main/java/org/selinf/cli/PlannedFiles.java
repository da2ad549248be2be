package org.selinf.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.selinf.cli.OutputFile.Content;
import org.selinf.engine.run.InputException;

/** The files that a command will make of its result, checked before the work and written together after it. */
final class PlannedFiles<R> {
    private record Planned<R>(String name, OutputFile file, Function<R, Content> content) {}

    private interface Step<R> {
        void apply(Planned<R> output) throws IOException;
    }

    private final List<Path> inputs = new ArrayList<>();
    private final List<Planned<R>> planned = new ArrayList<>();

    /** The inputs are never overwritten; those that the user did not give are null. */
    PlannedFiles(Path... inputs) {
        for (Path input : inputs) {
            if (input != null) {
                this.inputs.add(input.toString().equals("-") ? Path.of("/dev/stdin") : input);
            }
        }
    }

    /** Does nothing if the user did not give the flag, so that its path is null. */
    void plan(String flag, Path path, Function<R, Content> content) {
        if (path == null) {
            return;
        }
        String name = flag + " " + path;
        try {
            OutputFile file = new OutputFile(path);
            if (path.toString().equals("-") || file.isSameAs(Path.of("/dev/stdout"))) {
                throw new InputException(
                        flag + " needs the name of a file of its own; standard output is for the results.");
            }
            for (Path input : inputs) {
                if (file.isSameAs(input)) {
                    throw new InputException(name + " would overwrite an input. Choose another name.");
                }
            }
            for (Planned<R> other : planned) {
                if (file.isSameAs(other.file().target())) {
                    throw new InputException(name + " and " + other.name() + " are the same file.");
                }
            }
            planned.add(new Planned<>(name, file, content));
        } catch (IOException e) {
            throw FileErrors.cannot("write " + name, e);
        }
    }

    /** No file is replaced until all have been written in full. */
    void write(R result) {
        try {
            each(output -> output.file().stage(output.content().apply(result)));
            each(output -> output.file().commit());
        } finally {
            planned.forEach(output -> output.file().discard());
        }
    }

    private void each(Step<R> step) {
        for (Planned<R> output : planned) {
            try {
                step.apply(output);
            } catch (IOException e) {
                throw FileErrors.cannot("write " + output.name(), e);
            }
        }
    }
}
