package org.raincheck.eclipse.bimserver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Progress;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Messages;

/** A dialog that logs in. Its work runs in a Job of its own, and a failure is shown in the dialog, which stays open. */
abstract class ServerDialog extends Dialog {
    private final Worker worker = new Worker();
    private final String title;
    private final String action;
    private final Login initial;
    private final List<Text> loginTexts = new ArrayList<>();
    private final List<Label> status = new ArrayList<>();

    ServerDialog(String title, String action, Login initial) {
        super(Messages.shell());
        this.title = title;
        this.action = action;
        this.initial = initial;
    }

    /** Adds the controls below the login, in two columns. */
    abstract void createChoices(Composite area, Text address);

    @Override
    protected final void createButtonsForButtonBar(Composite bar) {
        super.createButtonsForButtonBar(bar);
        getButton(OK).setText(action);
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        getShell().addListener(SWT.Dispose, event -> worker.cancel());
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(18, 14)
                .spacing(10, 8)
                .applyTo(area);
        Text address = text(area, "Server:", SWT.NONE, initial.address(), "Such as https://bim.example.org");
        text(area, "User:", SWT.NONE, initial.user(), "Leave it empty to log in with a token");
        text(area, "Password or token:", SWT.PASSWORD, initial.secret(), "Never saved");
        loginTexts.get(initial.address().isEmpty() ? 0 : 2).setFocus();
        createChoices(area, address);
        Label label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(1, convertHeightInCharsToPixels(3))
                .applyTo(label);
        status.add(label);
        return area;
    }

    final Login login() {
        return new Login(
                loginTexts.get(0).getText(),
                loginTexts.get(1).getText(),
                loginTexts.get(2).getText());
    }

    /** Ignored while earlier work is under way, so that a second click does not check in twice. */
    final <T> void work(String name, Function<Progress, T> work, Consumer<T> done) {
        if (worker.activity().isPresent()) {
            return;
        }
        say(name + "…", Colours.FAINT);
        worker.submit(
                name,
                work,
                result -> {
                    if (say("", Colours.FAINT)) {
                        done.accept(result);
                    }
                },
                cause -> say(cause, Colours.ink(Verdict.FAIL)));
    }

    /** Returns whether the dialog is still open. */
    final boolean say(String text, Color colour) {
        Label label = status.get(0);
        if (label.isDisposed()) {
            return false;
        }
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setToolTipText(label.getText());
        label.setForeground(colour);
        return true;
    }

    private Text text(Composite area, String label, int style, String value, String hint) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER | style);
        text.setText(value);
        text.setMessage(hint);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(64), SWT.DEFAULT)
                .applyTo(text);
        loginTexts.add(text);
        return text;
    }
}
