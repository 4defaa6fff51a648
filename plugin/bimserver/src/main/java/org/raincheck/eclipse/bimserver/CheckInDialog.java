package org.raincheck.eclipse.bimserver;

import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.raincheck.base.Progress;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.widgets.Messages;

/** Attaches the reports to the revision that was opened, and checks in the model with its property sets. */
final class CheckInDialog extends ServerDialog {
    private final OpenModel model;
    private final Download download;
    private boolean attach = true;
    private boolean checkIn;

    CheckInDialog(OpenModel model, Download download) {
        super(
                "Check in the results of " + download.label(),
                "Check In",
                Login.known(download.address(), download.user()));
        this.model = model;
        this.download = download;
        // The models of subprojects cannot go back as one revision.
        this.checkIn = model.files().models().size() == 1;
    }

    @Override
    void createChoices(Composite area, Text address) {
        address.setEnabled(false);
        if (!model.assessment().proposals().isEmpty()) {
            Label caveat = new Label(area, SWT.WRAP);
            caveat.setText(model.assessment().summary()
                    + ". What is sent names the proposals, and the verdicts without them.");
            GridDataFactory.fillDefaults().span(2, 1).hint(420, SWT.DEFAULT).applyTo(caveat);
        }
        option(area, "Attach the report, the schedules and the BCF issues to the revision", chosen -> attach = chosen);
        if (checkIn) {
            option(
                    area,
                    "Check in the model with the results as property sets, as a new revision",
                    chosen -> checkIn = chosen);
        }
    }

    @Override
    protected void okPressed() {
        Login login = login();
        boolean attaching = attach;
        boolean checkingIn = checkIn;
        work(
                "Sending the results",
                progress -> login.call(server -> send(server, login, attaching, checkingIn, progress)),
                news -> {
                    close();
                    Messages.inform("Results sent", news, "Close");
                });
    }

    // The check-in goes first: if the server refuses it, trying again attaches nothing twice.
    private String send(Server server, Login login, boolean attaching, boolean checkingIn, Progress progress) {
        Revision revision = server.revisionById(download.revisionId());
        StringJoiner news = new StringJoiner("\n");
        if (checkingIn) {
            try (TemporaryFolder folder = TemporaryFolder.create()) {
                Path annotated = model.project()
                        .writeIfc(model.assessment(), folder.path())
                        .get(0);
                revision = server.checkInResults(revision, model.assessment(), annotated, progress);
            }
            // The new revision is the same model, so later results may follow it.
            Download.note(login, revision, model.files().folder());
            news.add("The model with its results is " + revision.label() + ".");
        }
        if (attaching) {
            server.attachResults(revision, model.assessment(), progress);
            news.add("The reports are attached to " + revision.label() + ".");
        }
        return news.toString();
    }

    private void option(Composite area, String text, Consumer<Boolean> chosen) {
        Button box = WidgetFactory.button(SWT.CHECK).text(text).create(area);
        box.setSelection(true);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        box.addListener(SWT.Selection, event -> {
            chosen.accept(box.getSelection());
            getButton(OK).setEnabled(attach || checkIn);
        });
    }
}
