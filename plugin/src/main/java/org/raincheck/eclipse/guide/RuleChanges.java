package org.raincheck.eclipse.guide;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.raincheck.base.InputException;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsChange;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/** Edits of whole rules, which are known by their places in the settings that are now shown. */
final class RuleChanges {
    private RuleChanges() {}

    /** From the last rule to the first, so that the others keep their places. */
    static void remove(String label, List<SettingsChange.Rule> rules) {
        change(label, settings -> {
            SettingsText edited = settings;
            for (int index = rules.size() - 1; index >= 0; index--) {
                edited = edited.withoutRule(
                        rules.get(index).section(), rules.get(index).index());
            }
            return edited;
        });
    }

    /** It moves to the end, so that it still wins over the facts that it changed as a proposal. */
    static void makeFact(SettingsChange.Rule place) {
        change("Make a proposal a fact", settings -> {
            Setting rule = settings.settings().list(place.section()).get(place.index());
            Map<String, Object> values = rule.without("match").without(SettingsEdit.PROPOSED).entries().stream()
                    .filter(entry -> !entry.isBlank())
                    .collect(Collectors.toMap(Setting::key, Setting::plain));
            return settings.withoutRule(place.section(), place.index())
                    .withNewRule(new SettingsEdit(place.section(), Match.texts(rule), values));
        });
    }

    private static void change(String label, UnaryOperator<SettingsText> change) {
        String shown = Session.get().model().orElseThrow().settings().text();
        Session.get()
                .edit(
                        label,
                        settings -> {
                            if (!settings.text().equals(shown)) {
                                throw new InputException("The settings have changed meanwhile. Please try again.");
                            }
                            return change.apply(settings);
                        },
                        () -> {},
                        cause -> Messages.refuse("Nothing was changed", cause));
    }
}
