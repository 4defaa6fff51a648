package org.raincheck.eclipse.bimserver;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.eclipse.command.FileCommands;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Messages;

/** Logs in, lists the projects and their revisions, and downloads one. */
final class OpenDialog extends ServerDialog {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    private final List<Combo> combos = new ArrayList<>();
    private List<ServerProject> projects = List.of();
    private List<Revision> revisions = List.of();

    OpenDialog() {
        super("Open from BIMserver", "Connect", Login.latest());
    }

    @Override
    void createChoices(Composite area, Text address) {
        for (String label : List.of("Project:", "Revision:")) {
            new Label(area, SWT.NONE).setText(label);
            Combo combo = new Combo(area, SWT.READ_ONLY);
            combo.setEnabled(false);
            GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(combo);
            combos.add(combo);
        }
        combos.get(0).addListener(SWT.Selection, event -> listRevisions());
        // What was listed belongs to the earlier server.
        address.addListener(SWT.Modify, event -> showProjects(List.of()));
    }

    @Override
    protected void okPressed() {
        Login login = login();
        if (revisions.isEmpty()) {
            work("Connecting", progress -> login.call(Server::projects), found -> {
                showProjects(found.stream()
                        .filter(project -> project.revisionCount() > 0)
                        .toList());
                if (projects.isEmpty()) {
                    say("This user can see no project that has a revision.", Colours.INK);
                } else {
                    listRevisions();
                }
            });
        } else {
            Revision revision = revisions.get(combos.get(1).getSelectionIndex());
            work("Downloading " + revision.label(), progress -> Download.fetch(login, revision, progress), fetched -> {
                close();
                FileCommands.open(fetched.files());
                if (fetched.models().federated()) {
                    Messages.inform(
                            "One building from several projects",
                            "The models are " + fetched.models().label() + ".",
                            "Close");
                }
            });
        }
    }

    private void listRevisions() {
        Login login = login();
        int chosen = combos.get(0).getSelectionIndex();
        ServerProject project = projects.get(chosen);
        showRevisions(List.of());
        work("Listing the revisions", progress -> login.call(server -> server.revisions(project)), found -> {
            if (chosen == combos.get(0).getSelectionIndex()) {
                showRevisions(found.stream()
                        .sorted(Comparator.comparingInt(Revision::number).reversed())
                        .toList());
            } else if (!projects.isEmpty()) {
                listRevisions();
            }
        });
    }

    private void showProjects(List<ServerProject> found) {
        projects = found;
        fill(combos.get(0), found.stream().map(ServerProject::name));
        showRevisions(List.of());
    }

    private void showRevisions(List<Revision> found) {
        revisions = found;
        fill(
                combos.get(1),
                found.stream()
                        .map(revision -> revision.number() + "   " + DATE.format(revision.date()) + "   "
                                + revision.comment().replaceAll("\\s+", " ")));
        getButton(OK).setText(found.isEmpty() ? "Connect" : "Open");
    }

    private static void fill(Combo combo, Stream<String> items) {
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.setEnabled(combo.getItemCount() > 0);
    }
}
