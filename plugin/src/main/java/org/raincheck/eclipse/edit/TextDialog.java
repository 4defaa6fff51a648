package org.raincheck.eclipse.edit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.raincheck.eclipse.help.Help;
import org.raincheck.yaml.SettingsFile;
import org.raincheck.yaml.SettingsText;

/** The settings as text, for the keys that no form offers. */
final class TextDialog extends EditDialog {
    private final SettingsText settings;
    private String typed;

    TextDialog(SettingsText settings) {
        super("Edit the settings as text", "All your edits, as they will be saved to " + settings.file() + ".");
        this.settings = settings;
        typed = settings.text().isEmpty() ? "version: " + SettingsFile.VERSION + "\n" : settings.text();
    }

    @Override
    void createInputs(Composite area) {
        Text text = new Text(area, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setText(typed);
        text.addListener(SWT.Modify, event -> typed = text.getText().replace("\r\n", "\n"));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(22))
                .applyTo(text);
        Link manual = new Link(area, SWT.NONE);
        manual.setText("The <a>manual</a> explains each key. The Edits view gives the same in plain words.");
        manual.addListener(SWT.Selection, event -> Help.open("settings"));
        GridDataFactory.fillDefaults().span(3, 1).applyTo(manual);
    }

    @Override
    Optional<UnaryOperator<SettingsText>> change() {
        SettingsText edited = new SettingsText(typed, settings.file());
        return Optional.of(before -> edited);
    }

    @Override
    String withoutPlace(String cause) {
        return cause.replace(settings.file() + ", line", "Line");
    }
}
