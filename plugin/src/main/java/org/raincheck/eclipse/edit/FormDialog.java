package org.raincheck.eclipse.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.raincheck.settings.Setting;
import org.raincheck.yaml.SettingsText;

/** Shows a {@link Form}, and writes only the keys that the user changed. */
final class FormDialog extends EditDialog {
    private final Form form;
    private final Setting settings;
    private final List<FieldInput> inputs = new ArrayList<>();
    private Form.Scope scope;

    FormDialog(Form form, Setting settings) {
        super(form.title(), form.explanation());
        this.form = form;
        this.settings = settings;
        scope = form.scopes().get(0);
    }

    @Override
    void createInputs(Composite area) {
        if (form.scopes().size() > 1) {
            new Label(area, SWT.NONE).setText("Apply to:");
            Combo scopes = new Combo(area, SWT.READ_ONLY);
            scopes.setItems(form.scopes().stream().map(Form.Scope::label).toArray(String[]::new));
            scopes.select(0);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                    .applyTo(scopes);
            scopes.addListener(SWT.Selection, event -> load(form.scopes().get(scopes.getSelectionIndex())));
        }
        form.fields().forEach(field -> inputs.add(new FieldInput(area, field, settings.folder())));
        load(scope);
        inputs.forEach(input -> input.control().addListener(SWT.Modify, event -> emptyRivals(input)));
        inputs.get(0).control().setFocus();
    }

    @Override
    Optional<UnaryOperator<SettingsText>> change() {
        Map<String, Object> values = inputs.stream()
                .filter(input -> input.isChanged() && scope.takes(input.field().key()))
                .collect(Collectors.toMap(input -> input.field().key(), FieldInput::value));
        Form.Scope chosen = scope;
        return values.isEmpty() ? Optional.empty() : Optional.of(text -> chosen.write(text, values));
    }

    private void load(Form.Scope chosen) {
        scope = chosen;
        for (FieldInput input : inputs) {
            input.load(
                    scope.read(settings, input.field().key()).map(Field::line).orElse(""));
            input.control().setEnabled(scope.takes(input.field().key()));
        }
    }

    private void emptyRivals(FieldInput filled) {
        for (FieldInput other : inputs) {
            if (!filled.value().isEmpty()
                    && filled.field().rivals().contains(other.field().key())) {
                other.show("");
            }
        }
    }
}
