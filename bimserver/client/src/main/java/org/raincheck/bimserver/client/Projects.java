package org.raincheck.bimserver.client;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.base.InputException;

/** Lists projects and finds them by name. */
final class Projects {
    /** The server's own database appears to administrators as a project. */
    private static final String INTERNAL = "INT-Store";

    private Projects() {}

    static List<ServerProject> all(ServiceInterface service) {
        Map<Long, SProject> byId = new HashMap<>();
        Calls.to("list the projects", () -> service.getAllProjects(false, true))
                .forEach(project -> byId.put(project.getOid(), project));
        return byId.values().stream()
                .filter(project -> !project.getName().equals(INTERNAL))
                .map(project -> of(project, path(project, byId)))
                .sorted(Comparator.comparing(ServerProject::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    static ServerProject of(SProject stored, String name) {
        return new ServerProject(
                stored.getOid(),
                name,
                Schemas.ofProject(stored.getSchema()),
                stored.getRevisions().size());
    }

    /** By its whole name; failing that, in any letter case or without its parents, if only one fits. */
    static Optional<ServerProject> find(List<ServerProject> projects, String typed) {
        String name = typed.strip();
        List<ServerProject> found =
                projects.stream().filter(project -> project.name().equals(name)).toList();
        if (found.isEmpty()) {
            found = projects.stream()
                    .filter(project -> project.name().equalsIgnoreCase(name)
                            || project.name().endsWith("/" + name))
                    .toList();
        }
        if (found.size() > 1) {
            List<String> names = found.stream().map(ServerProject::name).toList();
            throw new InputException("Several projects fit \"" + name + "\": " + String.join(", ", names) + ".");
        }
        return found.stream().findFirst();
    }

    private static String path(SProject project, Map<Long, SProject> byId) {
        SProject parent = byId.get(project.getParentId());
        return parent == null ? project.getName() : path(parent, byId) + "/" + project.getName();
    }
}
