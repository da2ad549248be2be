package org.selinf.probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Creates each node factory that the extension registers, and lists their classes in the file given as argument. */
public final class NodeListProbe implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<String> factories = new ArrayList<>();
        for (IConfigurationElement node :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.knime.workbench.repository.nodes")) {
            if (node.getContributor().getName().equals("org.selinf.knime")) {
                factories.add(node.createExecutableExtension("factory-class")
                        .getClass()
                        .getName());
            }
        }
        Files.write(Path.of(arguments[0]), factories);
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
