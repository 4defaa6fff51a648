package org.raincheck.bimserver.client;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SDeserializerPluginConfiguration;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.ifc.schema.IfcFile;

/**
 * Stores a model as a new revision. It polls for the outcome: the library's synchronous check-in reports some stored
 * revisions as failures, and a user who tries again then has two.
 */
final class CheckIn {
    private static final Duration POLL = Duration.ofMillis(100);

    /** A server that answers may still work silently on a large model's geometry. */
    private static final Duration LONGEST_STANDSTILL = Duration.ofMinutes(30);

    /** For the server to notice an upload that has failed. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final BimServerClientInterface client;
    private final ServiceInterface service;
    private final ServerProject project;
    private final Progress progress;
    private final String task;

    CheckIn(BimServerClientInterface client, ServerProject project, Progress progress) {
        this.client = client;
        this.service = client.getServiceInterface();
        this.project = project;
        this.progress = progress;
        this.task = "check in to \"" + project.name() + "\"";
    }

    /** Runs the precondition while no one else can check in; it refuses by throwing. */
    Revision store(IfcFile model, String comment, Runnable precondition) {
        if (!Schemas.projectName(model.schema()).equals(Schemas.projectName(project.schema()))) {
            throw new InputException("Cannot " + task + ": " + model.step().shortName() + " is " + model.schema()
                    + " and the project is " + project.schema() + ". Export the model as " + project.schema()
                    + ", or use a project for " + model.schema() + ".");
        }
        long deserializer = deserializer();
        ProjectLock lock = Calls.to(task, () -> ProjectLock.take(client, project.id(), deserializer, progress));
        try {
            precondition.run();
        } catch (RuntimeException refusal) {
            lock.release();
            throw refusal;
        }
        Upload upload = new Upload(model.step().text());
        try {
            upload.start(lock.topic(), deserializer, comment);
            long revisionId = outcome(lock, upload);
            Topics.discard(service, lock.topic());
            return Revision.of(project, service.getRevision(revisionId));
        } catch (ServiceException e) {
            throw inDoubt(Calls.reason(e));
        } finally {
            upload.abandoned = true;
        }
    }

    private long deserializer() {
        SDeserializerPluginConfiguration found =
                Calls.to(task, () -> service.getSuggestedDeserializerForExtension("ifc", project.id()));
        if (found == null) {
            throw new InputException("Cannot " + task + ": this user has no deserializer for " + project.schema()
                    + ". An administrator can install IfcPlugins on the server for all users.");
        }
        return found.getOid();
    }

    private long outcome(ProjectLock lock, Upload upload) throws ServiceException {
        String lastSeen = "";
        long lastChange = System.nanoTime();
        while (true) {
            Throwable failure = upload.ended.isDone()
                    ? upload.ended.handle((done, cause) -> cause).join()
                    : null;
            SLongActionState state = client.getRegistry().getProgress(lock.topic());
            if (state instanceof SLongCheckinActionState stored && stored.getState() == SActionState.FINISHED) {
                return stored.getRoid();
            }
            if (state != null && state.getState() == SActionState.AS_ERROR) {
                Topics.discard(service, lock.topic());
                throw refused(failure == null ? Topics.refusal(state) : Calls.reason(failure));
            }
            double sent = upload.fractionSent();
            String seen =
                    sent + " " + (failure == null) + (state == null ? "" : state.getTitle() + state.getProgress());
            lastChange = seen.equals(lastSeen) ? lastChange : System.nanoTime();
            lastSeen = seen;
            long stillNanos = System.nanoTime() - lastChange;
            // Once all is sent, only the answer was lost, and the server may yet store the revision.
            if (failure != null && (sent < 1 || !Calls.isLostConnection(failure)) && stillNanos > GRACE.toNanos()) {
                lock.release();
                throw refused(Calls.reason(failure));
            }
            if (stillNanos > LONGEST_STANDSTILL.toNanos()) {
                throw inDoubt("the server has made no progress for " + LONGEST_STANDSTILL.toMinutes() + " minutes");
            }
            progress.report("Checking in", sent);
            Topics.pause(POLL);
        }
    }

    private InputException refused(String reason) {
        return new InputException("Cannot " + task + ": " + reason + ". No revision was added.");
    }

    private InputException inDoubt(String reason) {
        return new InputException("Cannot " + task + ": " + reason
                + ". The revision may have been stored: look at the project before you try again.");
    }

    /** Sends on a thread of its own, as a write to a server that has frozen never times out. */
    private final class Upload extends InputStream {
        private final ByteArrayInputStream unsent;
        private final int size;
        private final CompletableFuture<Long> ended = new CompletableFuture<>();
        private volatile boolean abandoned;

        Upload(byte[] bytes) {
            this.unsent = new ByteArrayInputStream(bytes);
            this.size = bytes.length;
        }

        void start(long topic, long deserializer, String comment) {
            // The server spools to a file named by this and the millisecond, which two uploads must not share.
            String fileName = "model-" + topic + ".ifc";
            // The library sends ISO 8859-1, and the server reads UTF-8.
            String wireComment = new String(comment.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            Thread sender = new Thread(
                    () -> {
                        try {
                            long answer = client.checkinAsync(
                                    project.id(), wireComment, deserializer, false, size, fileName, this, topic);
                            if (answer < 0) {
                                throw new IOException("The upload was answered with an HTTP error");
                            }
                            ended.complete(answer);
                        } catch (ServiceException | IOException | RuntimeException e) {
                            ended.completeExceptionally(e);
                        }
                    },
                    "Raincheck check-in");
            sender.setDaemon(true);
            sender.start();
        }

        double fractionSent() {
            return 1 - unsent.available() / (double) size;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (abandoned) {
                throw new IOException("The check-in was abandoned");
            }
            return unsent.read(buffer, offset, length);
        }
    }
}
