package org.raincheck.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.brief.RoomRules;
import org.raincheck.building.DuctPart;
import org.raincheck.construction.Catalogue;
import org.raincheck.settings.Match;
import org.raincheck.settings.RulesInForce;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsChange;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.raincheck.ventilation.DuctRules;

/** The rules of the settings that propose a change, told apart from those that state a fact. */
final class Proposals {
    private static final List<String> SECTIONS =
            List.of("assemblies", "materials", RoomRules.SECTION, "equipment", DuctRules.SECTION);

    private final Setting settings;
    private final Map<SettingsChange.Rule, Setting> rules = new LinkedHashMap<>();

    Proposals(Setting settings) {
        this.settings = settings;
        for (String section : SECTIONS) {
            List<Setting> listed = settings.list(section);
            for (int index = 0; index < listed.size(); index++) {
                if (SettingsEdit.isProposal(listed.get(index))) {
                    rules.put(new SettingsChange.Rule(section, index), listed.get(index));
                }
            }
        }
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    Setting asWritten() {
        return settings;
    }

    Setting facts() {
        return RulesInForce.of(settings, SECTIONS, false);
    }

    Setting factsThenProposals() {
        return RulesInForce.of(settings, SECTIONS, true);
    }

    /** Rules that propose the same for different things are told as one. */
    List<SettingsChange> described(
            List<RoomResult> rooms, List<SourceSummary> sources, List<DuctPart> ducts, Catalogue catalogue) {
        if (isEmpty()) {
            return List.of();
        }
        Function<SettingsChange.Rule, ProposalWording> wording =
                place -> new ProposalWording(catalogue, place.section().equals(DuctRules.SECTION));
        Map<String, List<SettingsChange.Rule>> alike = new LinkedHashMap<>();
        rules.forEach((place, rule) -> alike.computeIfAbsent(
                        place.section() + " " + wording.apply(place).change(rule), unused -> new ArrayList<>())
                .add(place));
        ProposalReach reach = new ProposalReach(rooms, sources, ducts);
        List<SettingsChange> changes = new ArrayList<>();
        for (List<SettingsChange.Rule> places : alike.values()) {
            List<Setting> group = places.stream().map(rules::get).toList();
            ProposalReach.Picked picked = reach.of(
                    places.get(0).section(),
                    group.stream().flatMap(rule -> Match.each(rule).stream()).toList());
            changes.add(new SettingsChange(
                    Words.quoted(picked.names(), 3) + ": "
                            + wording.apply(places.get(0)).change(group.get(0)) + ".",
                    picked.rooms(),
                    places));
        }
        return reach.withEveryChangedRoom(changes);
    }
}
