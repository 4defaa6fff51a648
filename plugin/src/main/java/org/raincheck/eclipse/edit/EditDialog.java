package org.raincheck.eclipse.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.raincheck.assessment.Verdict;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.yaml.SettingsText;

/** A dialog that changes the settings. If they refuse the change, it stays open and shows the cause. */
abstract class EditDialog extends Dialog {
    private final String title;
    private final String explanation;
    private Optional<Label> refusal = Optional.empty();

    EditDialog(String title, String explanation) {
        super(Messages.shell());
        this.title = title;
        this.explanation = explanation;
    }

    /** Adds the controls, in three columns. */
    abstract void createInputs(Composite area);

    /** The change, which is made on another thread; empty if the user changed nothing. */
    abstract Optional<UnaryOperator<SettingsText>> change();

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(18, 18, 16, 0)
                .spacing(10, 8)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        paragraph(area, title).setFont(Fonts.HEADING.get());
        if (!explanation.isEmpty()) {
            paragraph(area, explanation).setForeground(Colours.FAINT);
        }
        createInputs(area);
        Label label = paragraph(area, "");
        label.setForeground(Colours.ink(Verdict.FAIL));
        ((GridData) label.getLayoutData()).exclude = true;
        refusal = Optional.of(label);
        return area;
    }

    @Override
    protected final void okPressed() {
        change().ifPresentOrElse(change -> Session.get().edit(title, change, this::close, this::refuse), this::close);
    }

    /** Adds a row in which to choose what the change applies to. The listener hears the index. */
    final void addScopes(Composite area, List<String> labels, IntConsumer chosen) {
        new Label(area, SWT.NONE).setText("Apply to:");
        Combo scopes = new Combo(area, SWT.READ_ONLY);
        scopes.setItems(labels.toArray(String[]::new));
        scopes.select(0);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(scopes);
        scopes.addListener(SWT.Selection, event -> chosen.accept(scopes.getSelectionIndex()));
    }

    final void refuse(String cause) {
        Optional<Label> label = refusal.filter(shown -> !shown.isDisposed());
        if (label.isEmpty()) {
            Messages.refuse("Nothing was changed", cause);
            return;
        }
        label.get().setText(LegacyActionTools.escapeMnemonics("Nothing was changed. " + withoutPlace(cause)));
        ((GridData) label.get().getLayoutData()).exclude = false;
        Shell shell = getShell();
        shell.layout(true, true);
        shell.setSize(
                shell.getSize().x, Math.max(shell.getSize().y, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
    }

    /** The line of a refused edit was never written, so naming it would send the user looking for it. */
    String withoutPlace(String cause) {
        String file = Session.get().model().orElseThrow().settings().file().toString();
        return cause.replaceFirst("^" + Pattern.quote(file) + ", line \\d+: ", "");
    }

    private Label paragraph(Composite area, String text) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(convertWidthInCharsToPixels(80), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
