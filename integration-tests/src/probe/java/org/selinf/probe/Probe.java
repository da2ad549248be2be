package org.selinf.probe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Takes a folder to work in and the folder of the example tables, and leaves its findings in findings.json. */
abstract class Probe implements IApplication {
    abstract void observe(Path folder, Path examples, ObjectNode findings) throws Exception;

    @Override
    public final Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Path folder = Path.of(arguments[0]);
        ObjectNode findings = Snapshots.JSON.createObjectNode();
        observe(folder, Path.of(arguments[1]), findings);
        Snapshots.JSON
                .writerWithDefaultPrettyPrinter()
                .writeValue(folder.resolve("findings.json").toFile(), findings);
        return EXIT_OK;
    }

    @Override
    public final void stop() {}
}
