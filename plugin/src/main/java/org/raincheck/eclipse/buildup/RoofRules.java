package org.raincheck.eclipse.buildup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Element;
import org.raincheck.settings.Match;
import org.raincheck.settings.RulesInForce;
import org.raincheck.settings.Setting;

/** What the settings say of one element of a roof, with the proposals or without. */
record RoofRules(Setting settings, Element element) {
    /** The rule that wins, of those that have any of these keys. */
    Optional<Setting> lastWith(List<String> keys, boolean withProposals) {
        return all(withProposals).stream()
                .filter(rule -> keys.stream().anyMatch(key -> rule.get(key).isPresent()))
                .reduce((earlier, later) -> later);
    }

    /** Those for the element, the one that wins last. */
    List<Setting> all(boolean withProposals) {
        return RulesInForce.ordered(settings.list(RoofScope.SECTION), withProposals)
                .filter(rule -> Match.texts(rule).stream().anyMatch(match -> picks(match, element)))
                .toList();
    }

    /** All the settings, as the reader of assemblies takes them, which knows nothing of proposals. */
    Setting inForce(boolean withProposals) {
        return RulesInForce.of(settings, List.of(RoofScope.SECTION, "materials"), withProposals);
    }

    static boolean picks(String text, Element element) {
        Match match = Match.of(Setting.group("", "", Map.of("match", text)));
        return Stream.concat(Stream.of(element.identity()), Stream.ofNullable(element.parent()))
                .anyMatch(identity ->
                        match.picks(identity.globalId(), identity.names()) || match.picks(TypeNames.of(identity)));
    }
}
