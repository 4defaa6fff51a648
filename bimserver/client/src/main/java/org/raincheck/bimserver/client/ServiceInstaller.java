package org.raincheck.bimserver.client;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.AuthInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** Puts the service plug-in on a server, and subscribes projects to it. */
public final class ServiceInstaller {
    private static final String SERVICE_CLASS = "org.raincheck.bimserver.service.RaincheckService";

    private final PluginInterface plugins;
    private final ServiceInterface service;
    private final AuthInterface logins;
    private final Attachments attachments;
    private final Subscriptions subscriptions;

    ServiceInstaller(BimServerClientInterface client, Attachments attachments) {
        this.plugins = client.getPluginInterface();
        this.service = client.getServiceInterface();
        this.logins = client.getAuthInterface();
        this.attachments = attachments;
        this.subscriptions = new Subscriptions(service);
    }

    /** Asks by plug-in: asked for its bundles, the server would consult its repositories on the internet. */
    public Optional<String> installedVersion() {
        return Calls.to("list the server's plug-ins", () -> {
            Optional<SPluginDescriptor> plugin = plugin();
            return plugin.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            plugins.getPluginBundleVersionById(plugin.get().getPluginBundleVersionId())
                                    .getVersion());
        });
    }

    /** For all users, present and future. */
    public void install(Path jar) {
        Calls.to("install " + jar.getFileName(), () -> {
            plugins.installPluginBundleFromFile(new DataHandler(new FileDataSource(jar.toFile())), true, true);
            return jar;
        });
    }

    /** Only an administrator sees all the subscriptions that an upgrade has to carry over. */
    public boolean mayUpgrade() {
        return Calls.to("read the user", logins::getLoggedInUser).getUserType() == SUserType.ADMIN;
    }

    /** A project that the service checks, with its options and the user whose rights it has. */
    public record Subscriber(ServerProject project, ServiceOptions options, String userName) {}

    /** Among the projects that this user sees. */
    public List<Subscriber> subscribers() {
        return Calls.to("list the subscriptions", () -> {
            List<Subscriber> subscribers = new ArrayList<>();
            for (ServerProject project : Projects.all(service)) {
                SService found = subscriptions.of(project.id()).orElse(null);
                if (found != null) {
                    subscribers.add(new Subscriber(
                            project,
                            ServiceOptions.of(plugins.getPluginSettings(found.getInternalServiceId())),
                            service.getUserByUoid(found.getUserId()).getUsername()));
                }
            }
            return subscribers;
        });
    }

    /** With every subscription and its options. The server would leave those behind, pointing at nothing. */
    public void uninstall(String version) {
        Calls.to("uninstall version " + version + " of the service", () -> {
            Set<Long> configurationIds = new HashSet<>();
            configurations().forEach(configuration -> configurationIds.add(configuration.getOid()));
            for (ServerProject project : Projects.all(service)) {
                subscriptions.of(project.id()).ifPresent(found -> configurationIds.add(found.getInternalServiceId()));
                subscriptions.remove(project);
            }
            for (long id : configurationIds) {
                plugins.deleteInternalService(id);
            }
            plugins.uninstallPluginBundle("local", "org.raincheck", "raincheck-service", version);
            return version;
        });
    }

    /**
     * Replaces any earlier subscription. The service then acts with the rights of this user.
     *
     * @return the subprojects, whose check-ins have the project checked too
     */
    public List<ServerProject> subscribe(ServerProject project, ServiceOptions options) {
        return Calls.to("subscribe \"" + project.name() + "\"", () -> {
            long configuration = configuration(project);
            plugins.setPluginSettings(configuration, options.stored());
            return subscriptions.replace(project, subscription(project, configuration));
        });
    }

    public boolean hasSubprojects(ServerProject project) {
        return Calls.to("list the subprojects", () -> ProjectTree.of(service, project))
                        .size()
                > 1;
    }

    /** Returns whether the project was subscribed. */
    public boolean unsubscribe(ServerProject project) {
        return Calls.to("unsubscribe \"" + project.name() + "\"", () -> subscriptions.remove(project));
    }

    private Optional<SPluginDescriptor> plugin() throws ServiceException {
        return plugins.getAllServicePluginDescriptors().stream()
                .filter(plugin -> SERVICE_CLASS.equals(plugin.getPluginClassName()))
                .findFirst();
    }

    private long pluginId() throws ServiceException {
        return plugin().orElseThrow(() -> new UserException("Raincheck is not installed"))
                .getOid();
    }

    /** This user's, oldest first. */
    private List<SInternalServicePluginConfiguration> configurations() throws ServiceException {
        long plugin = pluginId();
        return plugins.getAllInternalServices(false).stream()
                .filter(configuration -> configuration.getPluginDescriptorId() == plugin)
                .sorted(Comparator.comparingLong(SInternalServicePluginConfiguration::getOid))
                .toList();
    }

    /** The server keeps settings with a user's configuration of a plug-in, so each project gets its own. */
    private long configuration(ServerProject project) throws ServiceException {
        String name = Subscriptions.NAME + " for " + project.name();
        for (SInternalServicePluginConfiguration known : configurations()) {
            if (known.getName().equals(name)) {
                return known.getOid();
            }
        }
        SInternalServicePluginConfiguration configuration = new SInternalServicePluginConfiguration();
        configuration.setName(name);
        configuration.setDescription("Checks the rain and equipment noise of each new revision.");
        configuration.setPluginDescriptorId(pluginId());
        configuration.setEnabled(true);
        return plugins.addInternalService(configuration);
    }

    private SService subscription(ServerProject project, long configuration) throws ServiceException {
        // After a restart the server wakes only a user's first configuration. It still hands that the project's
        // settings.
        String first = Long.toString(configurations().get(0).getOid());
        SService subscription = Subscriptions.draft(Subscriptions.NAME, first, configuration);
        subscription.setWriteExtendedDataId(attachments.resultsSchemaId());
        // Granted even if unused, so that checking in can be switched on in the server later.
        subscription.setWriteRevisionId(project.id());
        return subscription;
    }
}
