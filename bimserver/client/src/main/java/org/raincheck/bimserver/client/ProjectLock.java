package org.raincheck.bimserver.client;

import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.raincheck.base.Progress;

/**
 * The right to be a project's one check-in under way. The server keeps it until that check-in ends, however long that
 * takes, so whoever takes it and then sends no model must release it.
 */
final class ProjectLock {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);
    private static final String TAKEN = "Checkin in progress";
    private static final long NO_DESERIALIZER = -1;

    private final BimServerClientInterface client;
    private final long projectId;
    private final long topic;

    private ProjectLock(BimServerClientInterface client, long projectId, long topic) {
        this.client = client;
        this.projectId = projectId;
        this.topic = topic;
    }

    /** Waits for other check-ins to end. */
    static ProjectLock take(BimServerClientInterface client, long projectId, long deserializerId, Progress progress)
            throws ServiceException {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (System.nanoTime() - deadline < 0) {
            if (holder(client, projectId) == 0) {
                try {
                    long topic = client.getServiceInterface().initiateCheckin(projectId, deserializerId);
                    // When two ask at once, the server gives both a topic but only one the lock.
                    if (holder(client, projectId) == topic) {
                        return new ProjectLock(client, projectId, topic);
                    }
                } catch (UserException refusal) {
                    if (!String.valueOf(refusal.getMessage()).contains(TAKEN)) {
                        throw refusal;
                    }
                }
            }
            progress.report("Waiting for another check-in", 0);
            Topics.pause(Duration.ofMillis(ThreadLocalRandom.current().nextLong(100, 500)));
        }
        throw new UserException("Another check-in has held the project for " + LONGEST_WAIT.toMinutes() + " minutes");
    }

    long topic() {
        return topic;
    }

    /** The server has no call for this, but releases the lock when it refuses an upload. */
    void release() {
        try {
            if (holder(client, projectId) == topic) {
                client.checkinAsync(
                        projectId, "", NO_DESERIALIZER, false, 0, "none.ifc", InputStream.nullInputStream(), topic);
            }
        } catch (ServiceException expected) {
            // Either the refusal that we asked for, or a server that is gone and drops its locks when it starts.
        }
    }

    private static long holder(BimServerClientInterface client, long projectId) throws ServiceException {
        return client.getServiceInterface().getProjectByPoid(projectId).getCheckinInProgress();
    }
}
