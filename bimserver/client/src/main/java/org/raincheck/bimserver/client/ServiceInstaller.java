package org.raincheck.bimserver.client;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** Puts the service plug-in on a server, and subscribes projects to it. */
public final class ServiceInstaller {
    private static final String NAME = "Raincheck";
    private static final String SERVICE_CLASS = "org.raincheck.bimserver.service.RaincheckService";

    private final PluginInterface plugins;
    private final ServiceInterface service;
    private final Attachments attachments;

    ServiceInstaller(BimServerClientInterface client, Attachments attachments) {
        this.plugins = client.getPluginInterface();
        this.service = client.getServiceInterface();
        this.attachments = attachments;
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

    /** Replaces any earlier subscription. The service then acts with the rights of this user. */
    public void subscribe(ServerProject project, ServiceOptions options) {
        Calls.to("subscribe \"" + project.name() + "\"", () -> {
            long configuration = configuration(project);
            plugins.setPluginSettings(configuration, options.stored());
            SService subscription = subscription(project, configuration);
            removeSubscription(project);
            service.addLocalServiceToProject(project.id(), subscription, configuration);
            return subscription;
        });
    }

    /** Returns whether the project was subscribed. */
    public boolean unsubscribe(ServerProject project) {
        return Calls.to("unsubscribe \"" + project.name() + "\"", () -> removeSubscription(project));
    }

    private boolean removeSubscription(ServerProject project) throws ServiceException {
        for (long id : service.getProjectByPoid(project.id()).getServices()) {
            if (NAME.equals(service.getService(id).getName())) {
                service.deleteService(id);
                return true;
            }
        }
        return false;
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
        String name = NAME + " for " + project.name();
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
        SService subscription = new SService();
        subscription.setName(NAME);
        subscription.setServiceName(NAME);
        subscription.setProviderName(NAME);
        // After a restart the server wakes only a user's first configuration. It still hands that the project's
        // settings.
        subscription.setServiceIdentifier(Long.toString(configurations().get(0).getOid()));
        subscription.setProfileIdentifier(Long.toString(configuration));
        subscription.setNotificationProtocol(SAccessMethod.INTERNAL);
        subscription.setTrigger(STrigger.NEW_REVISION);
        subscription.setUrl("");
        subscription.setToken("");
        subscription.setReadRevision(true);
        subscription.setWriteExtendedDataId(attachments.resultsSchemaId());
        // Granted even if unused, so that checking in can be switched on in the server later.
        subscription.setWriteRevisionId(project.id());
        return subscription;
    }
}
