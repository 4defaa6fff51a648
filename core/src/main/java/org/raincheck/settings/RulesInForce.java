package org.raincheck.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The rules that count, with or without the proposals. */
public final class RulesInForce {
    private RulesInForce() {}

    /** A proposal changes the building as the facts describe it, so it comes after them wherever it stands. */
    public static Stream<Setting> ordered(List<Setting> rules, boolean withProposals) {
        return rules.stream()
                .filter(rule -> withProposals || !SettingsEdit.isProposal(rule))
                .sorted(Comparator.comparing(SettingsEdit::isProposal));
    }

    /** The settings with these sections so ordered and unmarked, for readers that know nothing of proposals. */
    public static Setting of(Setting settings, List<String> sections, boolean withProposals) {
        List<Setting> changed = new ArrayList<>();
        for (String section : sections) {
            settings.get(section).ifPresent(list -> {
                List<Setting> kept = ordered(list.asList(), withProposals)
                        .map(rule -> rule.without(SettingsEdit.PROPOSED))
                        .toList();
                changed.add(new Setting(list.key(), list.place(), list.folder(), null, kept, List.of()));
            });
        }
        return settings.overriddenBy(new Setting("", "", settings.folder(), null, List.of(), changed));
    }
}
