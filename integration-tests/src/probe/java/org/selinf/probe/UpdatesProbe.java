package org.selinf.probe;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Asks p2's planner, as a check for updates does, what a zipped site offers for the installed features. Takes the zip's
 * URL and the file to list them in.
 */
public final class UpdatesProbe implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        BundleContext p2 = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
        IProvisioningAgent agent = p2.getService(p2.getServiceReference(IProvisioningAgent.class));
        ProvisioningContext site = new ProvisioningContext(agent);
        site.setMetadataRepositories(URI.create("jar:" + arguments[0] + "!/"));
        IProfile profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        List<String> offers = new ArrayList<>();
        for (IInstallableUnit installed : profile.query(new UserVisibleRootQuery(), null)) {
            for (IInstallableUnit update : agent.getService(IPlanner.class).updatesFor(installed, site, null)) {
                offers.add(installed.getId() + " " + installed.getVersion() + " to " + update.getVersion());
            }
        }
        Files.write(Path.of(arguments[1]), offers);
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
