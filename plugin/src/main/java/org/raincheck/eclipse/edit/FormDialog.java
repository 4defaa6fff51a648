package org.raincheck.eclipse.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.raincheck.eclipse.words.SettingWords;
import org.raincheck.settings.Setting;
import org.raincheck.yaml.SettingsText;

/** Shows a {@link Form}, and writes only the keys that the user changed. */
final class FormDialog extends EditDialog {
    private final Form form;
    private final Setting settings;
    private final List<FieldInput> inputs = new ArrayList<>();
    private Form.Scope place;
    private Optional<StatusChoice> status = Optional.empty();

    FormDialog(Form form, Setting settings) {
        super(form.title(), form.explanation());
        this.form = form;
        this.settings = settings;
        place = form.scopes().get(0);
    }

    @Override
    void createInputs(Composite area) {
        if (form.scopes().size() > 1) {
            addScopes(area, form.scopes().stream().map(Form.Scope::label).toList(), index -> {
                place = form.scopes().get(index);
                load();
            });
        }
        if (place.proposed().isPresent()) {
            status = Optional.of(new StatusChoice(area, form.isProposed(place, settings), this::load));
        }
        form.fields().forEach(field -> inputs.add(new FieldInput(area, field, settings.folder())));
        load();
        inputs.forEach(input -> input.control().addListener(SWT.Modify, event -> emptyRivals(input)));
        inputs.get(0).control().setFocus();
    }

    @Override
    Optional<UnaryOperator<SettingsText>> change() {
        Form.Scope scope = scope();
        Map<String, Object> values = inputs.stream()
                .filter(input -> input.isChanged() && scope.takes(input.field().key()))
                .collect(Collectors.toMap(
                        input -> input.field().key(), FieldInput::value, (first, second) -> first, TreeMap::new));

        // A rival that the dialog does not show must go all the same.
        inputs.stream()
                .filter(input -> values.containsKey(input.field().key())
                        && !input.value().isEmpty())
                .flatMap(input -> input.field().rivals().stream())
                .forEach(rival -> values.putIfAbsent(rival, ""));
        return values.isEmpty() ? Optional.empty() : Optional.of(text -> scope.write(text, values));
    }

    /** A refusal starts with the key, which the dialog does not show. */
    @Override
    String withoutPlace(String cause) {
        String problem = super.withoutPlace(cause);
        return form.fields().stream()
                .filter(field -> problem.startsWith(field.key() + " "))
                .map(field -> "“" + field.label() + "”"
                        + problem.substring(field.key().length()))
                .findFirst()
                .orElseGet(() -> SettingWords.explained(problem));
    }

    private Form.Scope scope() {
        return status.filter(StatusChoice::isProposal)
                .flatMap(unused -> place.proposed())
                .orElse(place);
    }

    private void load() {
        Form.Scope scope = scope();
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
