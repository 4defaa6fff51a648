package org.raincheck.bimserver.client;

import java.time.Instant;
import org.bimserver.interfaces.objects.SRevision;

/**
 * One state of a project.
 *
 * @param id the server's object id
 * @param number counted from 1 within the project
 */
public record Revision(ServerProject project, long id, int number, Instant date, String comment) {
    static Revision of(ServerProject project, SRevision stored) {
        String comment = stored.getComment();
        return new Revision(
                project, stored.getOid(), stored.getId(), stored.getDate().toInstant(), comment == null ? "" : comment);
    }

    /** Whether Raincheck checked it in, as an earlier revision with results added. */
    public boolean holdsResults() {
        return ResultsComment.marks(comment);
    }

    /** Such as {@code revision 3 of "School"}. */
    public String label() {
        return "revision " + number + " of \"" + project.name() + "\"";
    }
}
