package org.raincheck.eclipse.guide;

import java.util.List;
import java.util.function.UnaryOperator;
import org.raincheck.base.InputException;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.settings.SettingsChange;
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

    static void makeFact(SettingsChange.Rule place) {
        change("Make a proposal a fact", settings -> settings.withProposalAsFact(place.section(), place.index()));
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
