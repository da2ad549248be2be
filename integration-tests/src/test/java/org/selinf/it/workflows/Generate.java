package org.selinf.it.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The generator's command; {@code test-workflows/README.md} says how to start it. */
public final class Generate {
    private static final String USAGE = "Arguments: examples | workflows FOLDER | results FILE";

    private Generate() {}

    public static void main(String[] args) throws IOException {
        String command = args.length == 0 ? "" : args[0];
        if (command.equals("examples") && args.length == 1) {
            for (Example example : Example.values()) {
                Files.write(example.file(), example.archive());
            }
        } else if (command.equals("workflows") && args.length == 2) {
            for (TestWorkflow workflow : TestWorkflow.values()) {
                workflow.writeTo(Path.of(args[1]));
            }
        } else if (command.equals("results") && args.length == 2) {
            Files.writeString(Path.of(args[1]), ResultsRecord.format(List.of(TestWorkflow.values())));
        } else {
            System.err.println(USAGE);
            System.exit(2);
        }
    }
}
