package org.raincheck.eclipse.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The label and the control of one field. */
final class FieldInput {
    private final Field field;
    private final Control control;
    private final List<String> values = new ArrayList<>();
    private String written = "";

    /** Fills one row of three columns. Files are named relative to the folder of the settings. */
    FieldInput(Composite parent, Field field, Path folder) {
        this.field = field;
        new Label(parent, SWT.NONE).setText(field.label() + ":");
        if (field.options().isEmpty()) {
            Text text = new Text(parent, SWT.BORDER);
            text.setMessage(field.hint());
            control = text;
        } else {
            Combo combo = new Combo(parent, field.kind() == Field.Kind.CHOICE ? SWT.READ_ONLY : SWT.DROP_DOWN);
            values.add("");
            values.addAll(field.options().keySet());
            combo.setItems(Stream.concat(Stream.of(field.hint()), field.options().values().stream())
                    .toArray(String[]::new));
            combo.setVisibleItemCount(20);
            control = combo;
        }
        control.setData(field.key());
        boolean browses = field.kind() == Field.Kind.FILE;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .span(browses ? 1 : 2, 1)
                .hint(new PixelConverter(parent).convertWidthInCharsToPixels(browses ? 48 : 60), SWT.DEFAULT)
                .applyTo(control);
        if (browses) {
            WidgetFactory.button(SWT.PUSH)
                    .text("Browse…")
                    .onSelect(event -> browse(folder))
                    .create(parent);
        }
        show("");
    }

    Field field() {
        return field;
    }

    Control control() {
        return control;
    }

    String value() {
        if (control instanceof Combo combo) {
            int option = combo.indexOf(combo.getText());
            return option < 0 ? combo.getText().strip() : values.get(option);
        }
        return ((Text) control).getText().strip();
    }

    boolean isChanged() {
        return !value().equals(written);
    }

    /** Takes in what the settings hold, without losing what the user has entered. */
    void load(String inSettings) {
        if (!isChanged()) {
            show(inSettings);
        }
        written = inSettings;
    }

    void show(String value) {
        if (control instanceof Combo combo) {
            if (!values.contains(value)) {
                values.add(value);
                combo.add(value);
            }
            combo.select(values.indexOf(value));
        } else {
            ((Text) control).setText(value);
        }
    }

    private void browse(Path folder) {
        FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
        dialog.setText(field.label());
        dialog.setFilterPath(folder.toString());
        String chosen = dialog.open();
        if (chosen != null) {
            Path file = Path.of(chosen);
            show((file.startsWith(folder) ? folder.relativize(file) : file)
                    .toString()
                    .replace('\\', '/'));
        }
    }
}
