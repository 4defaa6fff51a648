package org.raincheck.eclipse.edit;

import java.util.Map;
import java.util.Optional;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/** A rule of its own for a source that is added to a room, which may already have others. */
record NewSourceScope(String roomGlobalId) implements Form.Scope {
    @Override
    public String label() {
        return "This room";
    }

    @Override
    public Optional<Setting> read(Setting settings, String key) {
        return Optional.empty();
    }

    @Override
    public SettingsText write(SettingsText settings, Map<String, Object> values) {
        if (!values.containsKey("add")) {
            throw new InputException("The source needs a name.");
        }
        return settings.withNewRule(new SettingsEdit("equipment", roomGlobalId, values));
    }
}
