package org.raincheck.bimserver.client;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.http.impl.client.CloseableHttpClient;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.schema.IfcSchema;
import org.raincheck.text.Words;

/** A session with a BIMserver, for one thread. Every method blocks, and fails with an {@link InputException}. */
public final class Server implements AutoCloseable {
    public static final int DEFAULT_PATIENCE_S = 60;

    private final BimServerClientInterface client;
    private final ServiceInterface service;
    private final Attachments attachments;
    private final Closeable connections;

    private Server(BimServerClientInterface client, Closeable connections) {
        this.client = client;
        this.service = client.getServiceInterface();
        this.attachments = new Attachments(client);
        this.connections = connections;
    }

    public static Server connect(String address, Credentials credentials) {
        return connect(address, credentials, Duration.ofSeconds(DEFAULT_PATIENCE_S));
    }

    /** The patience is how long the server may stay silent. */
    public static Server connect(String address, Credentials credentials, Duration patience) {
        String base = Address.of(address);
        CloseableHttpClient http = JsonClients.http(patience);
        BimServerClient client = JsonClients.create(base, http);
        Server server = new Server(client, http);
        try {
            credentials.logIn(client);
        } catch (ServiceException e) {
            server.close();
            throw Calls.failure("log in to " + base + " " + credentials, e);
        }
        return server;
    }

    /** On the session that a server lends to a service, which may not list projects or revisions. */
    public static Server of(BimServerClientInterface client) {
        return new Server(client, () -> {});
    }

    /** Those that the user may see, by name. */
    public List<ServerProject> projects() {
        return Projects.all(service);
    }

    public Optional<ServerProject> findProject(String name) {
        return Projects.find(projects(), name);
    }

    public ServerProject project(String name) {
        List<ServerProject> all = projects();
        return Projects.find(all, name).orElseThrow(() -> {
            List<String> names = all.stream().map(ServerProject::name).toList();
            return new InputException("The server has no project \"" + name + "\" for this user. "
                    + (all.isEmpty() ? "It has none at all." : Words.suggest(name, names)));
        });
    }

    /** A name such as {@code School/Architecture} makes a subproject, if there is a project {@code School}. */
    public ServerProject createProject(String name, IfcSchema schema) {
        String schemaName = Schemas.projectName(schema);
        int slash = name.lastIndexOf('/');
        Optional<ServerProject> parent = slash < 0 ? Optional.empty() : findProject(name.substring(0, slash));
        SProject created = Calls.to(
                "create the project \"" + name + "\"",
                () -> parent.isPresent()
                        ? service.addProjectAsSubProject(
                                name.substring(slash + 1), parent.get().id(), schemaName)
                        : service.addProject(name, schemaName));
        ServerProject project = Projects.of(created, name);
        if (parent.isPresent()) {
            Calls.to("subscribe \"" + name + "\"", () -> new Subscriptions(service).relayToParents(project));
        }
        return project;
    }

    /** Oldest first. */
    public List<Revision> revisions(ServerProject project) {
        return Calls.to(
                        "list the revisions of \"" + project.name() + "\"",
                        () -> service.getAllRevisionsOfProject(project.id()))
                .stream()
                .map(stored -> Revision.of(project, stored))
                .sorted(Comparator.comparingInt(Revision::number))
                .toList();
    }

    public Revision latest(ServerProject project) {
        long id = stored(project).getLastRevisionId();
        if (id < 0) {
            throw new InputException("The project \"" + project.name() + "\" has no revision yet.");
        }
        return Revision.of(project, stored(id));
    }

    public Revision revision(ServerProject project, int number) {
        return revisions(project).stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> new InputException("The project \"" + project.name() + "\" has no revision " + number
                        + ". Its latest is " + latest(project).number() + "."));
    }

    public Revision revisionById(long id) {
        SRevision stored = stored(id);
        SProject project = Calls.to("read a project", () -> service.getProjectByPoid(stored.getProjectId()));
        return Revision.of(Projects.of(project, project.getName()), stored);
    }

    /** Deleted ones count too. */
    public boolean everHadSubprojects(ServerProject project) {
        return !stored(project).getSubProjects().isEmpty();
    }

    /** What there is to check at this revision. */
    public Models models(Revision revision) {
        return Calls.to("find the models of " + revision.label(), () -> Models.at(service, revision));
    }

    /** Saves each of the revision's {@link #models} in the folder. */
    public List<Path> download(Revision revision, Path folder, Progress progress) {
        return download(models(revision), folder, progress);
    }

    public List<Path> download(Models models, Path folder, Progress progress) {
        return new Download(client, models, progress).into(folder);
    }

    /** Attaches the assessment in every report format. */
    public void attachResults(Revision revision, Assessment assessment, Progress progress) {
        attachments.addResults(revision, assessment, progress);
    }

    /** Says on the revision what went wrong. */
    public void attachNote(Revision revision, String headline, String text) {
        attachments.addNote(revision, headline, text);
    }

    /** What Raincheck has attached, oldest first. */
    public List<Attachment> attachments(Revision revision) {
        return attachments.of(revision);
    }

    public byte[] content(Attachment attachment) {
        return attachments.content(attachment);
    }

    public Revision checkIn(ServerProject project, IfcFile model, String comment, Progress progress) {
        return new CheckIn(client, project, progress).store(model, comment, () -> {});
    }

    /** The project's latest revision, if it is the checked model and already holds these results. */
    public Optional<Revision> revisionWith(Revision checked, Assessment assessment) {
        Revision latest = latest(checked.project());
        boolean same = latest.id() == checked.id()
                ? ResultsComment.reports(latest.comment(), assessment)
                : latest.comment().equals(ResultsComment.of(checked, assessment));
        return same ? Optional.of(latest) : Optional.empty();
    }

    /**
     * Stores the checked model with its results as the next revision, unless {@link #revisionWith} finds one.
     *
     * @throws NewerRevisionException if the checked revision is no longer the latest
     */
    public Revision checkInResults(Revision checked, Assessment assessment, Path annotatedIfc, Progress progress) {
        if (assessment.building().fileNames().size() > 1 || models(checked).federated()) {
            throw new InputException("The results of " + checked.label() + " were not checked in, as its models belong"
                    + " to its subprojects, in whole or in part. Attach the results instead.");
        }
        return revisionWith(checked, assessment)
                .orElseGet(() -> new CheckIn(client, checked.project(), progress)
                        .store(
                                IfcFile.read(annotatedIfc, progress),
                                ResultsComment.of(checked, assessment),
                                () -> requireLatest(checked)));
    }

    /** For a service: if that subscription is a relay, has its parent project checked, and returns true. */
    public boolean relay(long subscriptionId, Revision revision) {
        return Calls.to(
                "pass on " + revision.label(), () -> new Subscriptions(service).relay(subscriptionId, revision));
    }

    public ServiceInstaller installer() {
        return new ServiceInstaller(client, attachments);
    }

    @Override
    public void close() {
        try {
            connections.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireLatest(Revision checked) {
        Revision latest = latest(checked.project());
        if (latest.id() != checked.id()) {
            throw new NewerRevisionException(checked, latest);
        }
    }

    private SProject stored(ServerProject project) {
        return Calls.to("read the project \"" + project.name() + "\"", () -> service.getProjectByPoid(project.id()));
    }

    private SRevision stored(long revisionId) {
        return Calls.to("read a revision", () -> service.getRevision(revisionId));
    }
}
