package org.raincheck.eclipse.bimserver;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.SafeFiles;
import org.raincheck.bimserver.client.Models;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Preferences;

/** The revision that a folder of models came from. It is noted in that folder, so that it outlasts the workbench. */
record Download(String address, String user, long revisionId, String label) {
    private static final String NOTE = "revision.properties";

    /** Only a folder that the workbench filled counts: a note from elsewhere must not say where a password goes. */
    static Optional<Download> of(ModelFiles files) {
        if (!files.folder().startsWith(root())) {
            return Optional.empty();
        }
        Properties note = new Properties();
        try (Reader in = Files.newBufferedReader(files.folder().resolve(NOTE))) {
            note.load(in);
            return Optional.of(new Download(
                    note.getProperty("address", ""),
                    note.getProperty("user", ""),
                    Long.parseLong(note.getProperty("revision", "")),
                    note.getProperty("label", "")));
        } catch (IOException | IllegalArgumentException notDownloaded) {
            return Optional.empty();
        }
    }

    /** The models of a revision, and where they were saved. */
    record Fetched(Models models, ModelFiles files) {}

    /** All revisions of a project share one settings file. */
    static Fetched fetch(Login login, Revision revision, Progress progress) {
        ServerProject project = revision.project();
        Path home = root().resolve(project.fileName() + "-" + project.id() + "-"
                + Integer.toHexString(login.address().hashCode()));
        Path folder = home.resolve("revision-" + revision.number());
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("Cannot create " + folder + ": " + SafeFiles.reason(e) + ".", e);
        }
        Fetched fetched = login.call(server -> {
            Models models = server.models(revision);
            Path settings = home.resolve(project.fileName() + ".raincheck.yaml");
            return new Fetched(models, new ModelFiles(server.download(models, folder, progress), settings));
        });
        note(login, revision, folder);
        return fetched;
    }

    static void note(Login login, Revision revision, Path folder) {
        Properties note = new Properties();
        note.putAll(Map.of(
                "address",
                login.address(),
                "user",
                login.user(),
                "revision",
                String.valueOf(revision.id()),
                "label",
                revision.label()));
        SafeFiles.write(
                folder.resolve(NOTE), out -> note.store(out, "Where Raincheck checks in the results of these models"));
    }

    private static Path root() {
        return Preferences.folder().resolve("bimserver");
    }
}
