package org.raincheck.bimserver.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceInstaller;
import org.raincheck.bimserver.client.ServiceInstaller.Subscriber;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.bimserver.client.ServiceVersion;
import org.raincheck.cli.Terminal;

/** Brings a server's plug-in up to our version. */
record ServiceUpdate(ServiceInstaller installer, Terminal terminal) {
    /** Returns whether the server now has our version, or a newer one. */
    boolean apply(Path jar) {
        ServiceVersion ours = ServiceVersion.of(jar);
        Optional<ServiceVersion> installed = installer.installedVersion().map(ServiceVersion::new);
        if (installed.isEmpty()) {
            installer.install(jar);
            say("Installed the service.");
            return true;
        }
        ServiceVersion theirs = installed.get();
        if (theirs.isOlderThan(ours) && installer.mayUpgrade()) {
            upgrade(theirs, jar);
            say("Upgraded the service from version " + theirs.text() + " to " + ours.text() + ".");
            return true;
        }
        say("The server already has the service, in version " + theirs.text() + "."
                + (theirs.isOlderThan(ours)
                        ? " That is older than ours: an administrator can upgrade it with this command."
                        : ""));
        return !theirs.isOlderThan(ours);
    }

    /** The server replaces a plug-in only from a Maven repository, and uninstalling it deletes the projects' options. */
    private void upgrade(ServiceVersion old, Path jar) {
        List<Subscriber> subscribers = installer.subscribers();
        TemporaryFolder backup = TemporaryFolder.create();
        subscribers.forEach(subscriber -> save(subscriber, backup.path()));
        try {
            installer.uninstall(old.text());
            installer.install(jar);
            for (Subscriber subscriber : subscribers) {
                installer.subscribe(subscriber.project(), subscriber.options());
                say("\"" + subscriber.project().name() + "\" keeps its options. It was subscribed by "
                        + subscriber.userName() + ", and is now checked with your rights.");
            }
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + " The upgrade is unfinished. To subscribe each project again,"
                            + " take its options from " + backup.path() + ".",
                    e);
        }
        backup.close();
    }

    /** As a settings file, with the other options in a comment. */
    private static void save(Subscriber subscriber, Path folder) {
        ServerProject project = subscriber.project();
        ServiceOptions options = subscriber.options();
        String others = "# project: " + project.name() + "; criteria: " + options.criteria() + "; rain: "
                + options.rain() + "; check in: " + options.checkIn();
        String text = others.replaceAll("\\R", " ") + "\n" + options.settingsYaml();
        SafeFiles.write(
                folder.resolve(project.fileName() + "-" + project.id() + ".yaml"),
                out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void say(String news) {
        terminal.out().println(Terminal.printable(news));
    }
}
