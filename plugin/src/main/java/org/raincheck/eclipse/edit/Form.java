package org.raincheck.eclipse.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.raincheck.settings.Setting;
import org.raincheck.yaml.SettingsText;

/**
 * What a dialog can change.
 *
 * @param title also names the edit when it is undone
 * @param scopes what the change may apply to, the likeliest first
 */
record Form(String title, String explanation, List<Scope> scopes, List<Field> fields) {
    /** With the scope first that already has a rule, so that the dialog shows what is in force. */
    Form statedFirst(Setting settings) {
        Predicate<Scope> stated = scope -> fields.stream().map(Field::key).allMatch(scope::takes)
                && (isStated(scope, settings) || isProposed(scope, settings));
        return new Form(
                title,
                explanation,
                scopes.stream()
                        .sorted(Comparator.comparing(scope -> !stated.test(scope)))
                        .toList(),
                fields);
    }

    boolean isProposed(Scope scope, Setting settings) {
        return scope.proposed().filter(proposal -> isStated(proposal, settings)).isPresent();
    }

    private boolean isStated(Scope scope, Setting settings) {
        return fields.stream()
                .anyMatch(field -> scope.read(settings, field.key()).isPresent());
    }

    /** A place in the settings. */
    interface Scope {
        String label();

        default boolean takes(String key) {
            return true;
        }

        /** The same place among the proposals, if it has one. */
        default Optional<Scope> proposed() {
            return Optional.empty();
        }

        /** What is written there now. */
        Optional<Setting> read(Setting settings, String key);

        SettingsText write(SettingsText settings, Map<String, Object> values);
    }
}
