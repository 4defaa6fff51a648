package org.raincheck.bimserver.client;

import java.util.ArrayList;
import java.util.List;
import org.bimserver.interfaces.objects.SObjectState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SProjectSmall;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** A project and its subprojects at any depth, without those that were deleted. */
final class ProjectTree {
    /** One project, named with its parents, and the server's record of it. */
    record Member(ServerProject project, SProject stored) {}

    private ProjectTree() {}

    /** Each parent comes before its subprojects, and those in the order of their names. */
    static List<Member> of(ServiceInterface service, ServerProject top) throws ServiceException {
        // Unlike the other lists of projects, this one is open to a service.
        List<SProjectSmall> related = service.getAllRelatedProjects(top.id());
        List<Member> members = new ArrayList<>();
        add(service, related, top.id(), top.name(), members);
        return members;
    }

    private static void add(
            ServiceInterface service, List<SProjectSmall> related, long id, String name, List<Member> members)
            throws ServiceException {
        SProject stored = service.getProjectByPoid(id);
        members.add(new Member(Projects.of(stored, name), stored));
        for (SProjectSmall other : related) {
            if (other.getParentId() == id && other.getState() == SObjectState.ACTIVE) {
                add(service, related, other.getOid(), name + "/" + other.getName(), members);
            }
        }
    }
}
