package org.raincheck.bimserver.client;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;

/**
 * The models that make up a building at one revision: the project's own and that of each living subproject.
 *
 * <p>The server's content of the revision is not that. It drops a parent's own model when a subproject checks in, drops
 * the subprojects when the parent does, and keeps those that were deleted.
 *
 * @param checkIns for each model, the revision of its own project that brought it
 */
public record Models(Revision revision, List<Revision> checkIns) {
    /** The end of a name that {@link Download} gives. */
    private static final Pattern REVISION_IN_FILE_NAME = Pattern.compile("-r(\\d+)(?:-\\d+)?\\.ifc$");

    static Models at(ServiceInterface service, Revision revision) throws ServiceException {
        List<ProjectTree.Member> tree = ProjectTree.of(service, revision.project());
        // A check-in is dated when it starts, so the last one to end need not have the last date.
        boolean latest = tree.get(0).stored().getLastRevisionId() == revision.id();
        List<Revision> checkIns = new ArrayList<>();
        for (ProjectTree.Member member : tree) {
            lastCheckIn(service, member, latest ? Instant.MAX : revision.date()).ifPresent(checkIns::add);
        }
        return new Models(revision, List.copyOf(checkIns));
    }

    /** Passes over the revisions that the server generates for the check-ins of subprojects. */
    private static Optional<Revision> lastCheckIn(ServiceInterface service, ProjectTree.Member member, Instant until)
            throws ServiceException {
        Set<Long> ownCheckIns = Set.copyOf(member.stored().getConcreteRevisions());
        List<Long> ids = ownCheckIns.isEmpty() ? List.of() : member.stored().getRevisions();
        for (int index = ids.size() - 1; index >= 0; index--) {
            SRevision stored = service.getRevision(ids.get(index));
            if (ownCheckIns.contains(stored.getLastConcreteRevisionId())
                    && !stored.getDate().toInstant().isAfter(until)) {
                return Optional.of(Revision.of(member.project(), stored));
            }
        }
        return Optional.empty();
    }

    /** Whether a subproject has a part in the building. */
    public boolean federated() {
        return checkIns.stream()
                .anyMatch(
                        checkIn -> checkIn.project().id() != revision.project().id());
    }

    /** Whether downloads of these names were these models. It goes by their revisions, as projects can be renamed. */
    public boolean match(List<String> fileNames) {
        if (!federated()) {
            // The workbench attaches the results of one revision to the next, in which it stored them.
            return fileNames.size() == checkIns.size();
        }
        List<String> numbers = fileNames.stream()
                .map(REVISION_IN_FILE_NAME::matcher)
                .map(name -> name.find() ? name.group(1) : "")
                .sorted()
                .toList();
        return numbers.equals(checkIns.stream()
                .map(checkIn -> Integer.toString(checkIn.number()))
                .sorted()
                .toList());
    }

    /** Such as {@code revision 1 of "School", revision 4 of "School/Annex"}. */
    public String label() {
        return checkIns.stream().map(Revision::label).collect(Collectors.joining(", "));
    }
}
