package org.raincheck.bimserver.client;

import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/**
 * The server's records of which projects the service checks. The server tells no parent when a subproject checks in,
 * so each subproject of a subscribed project gets a relay: a subscription that only wakes the parent's.
 */
final class Subscriptions {
    static final String NAME = "Raincheck";

    private static final String RELAY_TO = NAME + " relay to project ";

    private final ServiceInterface service;

    Subscriptions(ServiceInterface service) {
        this.service = service;
    }

    Optional<SService> of(long projectId) throws ServiceException {
        return named(service.getProjectByPoid(projectId), NAME);
    }

    /** Returns the subprojects that got a relay. */
    List<ServerProject> replace(ServerProject project, SService subscription) throws ServiceException {
        remove(project);
        service.addLocalServiceToProject(project.id(), subscription, subscription.getInternalServiceId());
        List<ServerProject> subprojects = ProjectTree.of(service, project).stream()
                .skip(1)
                .map(ProjectTree.Member::project)
                .toList();
        for (ServerProject subproject : subprojects) {
            addRelay(subproject, project.id(), subscription);
        }
        return subprojects;
    }

    /** With its relays. Returns whether the project was subscribed. */
    boolean remove(ServerProject project) throws ServiceException {
        for (ProjectTree.Member member : ProjectTree.of(service, project)) {
            delete(named(member.stored(), RELAY_TO + project.id()));
        }
        return delete(of(project.id()));
    }

    /** For a new subproject, which it returns. */
    ServerProject relayToParents(ServerProject subproject) throws ServiceException {
        SProject project = service.getProjectByPoid(subproject.id());
        while (project.getParentId() >= 0) {
            project = service.getProjectByPoid(project.getParentId());
            Optional<SService> subscription = named(project, NAME);
            if (subscription.isPresent()) {
                addRelay(subproject, project.getOid(), subscription.get());
            }
        }
        return subproject;
    }

    /** Wakes the parent's subscription for the revision that the server generated there. False if this is no relay. */
    boolean relay(long subscriptionId, Revision revision) throws ServiceException {
        String name = service.getService(subscriptionId).getName();
        if (!name.startsWith(RELAY_TO)) {
            return false;
        }
        SProject parent = service.getProjectByPoid(Long.parseLong(name.substring(RELAY_TO.length())));
        Optional<SService> subscription = named(parent, NAME);
        if (subscription.isPresent()) {
            service.triggerNewRevision(
                    generatedFor(revision, parent), subscription.get().getOid());
        }
        return true;
    }

    private long generatedFor(Revision revision, SProject parent) throws ServiceException {
        long checkIn = service.getRevision(revision.id()).getLastConcreteRevisionId();
        List<Long> ids = parent.getRevisions();
        for (int index = ids.size() - 1; index >= 0; index--) {
            if (service.getRevision(ids.get(index)).getLastConcreteRevisionId() == checkIn) {
                return ids.get(index);
            }
        }
        return parent.getLastRevisionId();
    }

    private void addRelay(ServerProject subproject, long parentId, SService parents) throws ServiceException {
        SService relay = draft(RELAY_TO + parentId, parents.getServiceIdentifier(), parents.getInternalServiceId());
        service.addLocalServiceToProject(subproject.id(), relay, parents.getInternalServiceId());
    }

    /** A subscription that may read revisions, and write nothing. */
    static SService draft(String name, String serviceIdentifier, long configurationId) {
        SService subscription = new SService();
        subscription.setName(name);
        subscription.setServiceName(NAME);
        subscription.setProviderName(NAME);
        subscription.setServiceIdentifier(serviceIdentifier);
        subscription.setProfileIdentifier(Long.toString(configurationId));
        subscription.setInternalServiceId(configurationId);
        subscription.setNotificationProtocol(SAccessMethod.INTERNAL);
        subscription.setTrigger(STrigger.NEW_REVISION);
        subscription.setUrl("");
        subscription.setToken("");
        subscription.setReadRevision(true);
        return subscription;
    }

    private Optional<SService> named(SProject project, String name) throws ServiceException {
        for (long id : project.getServices()) {
            SService subscription = service.getService(id);
            if (name.equals(subscription.getName())) {
                return Optional.of(subscription);
            }
        }
        return Optional.empty();
    }

    private boolean delete(Optional<SService> subscription) throws ServiceException {
        if (subscription.isPresent()) {
            service.deleteService(subscription.get().getOid());
        }
        return subscription.isPresent();
    }
}
