package org.raincheck.ventilation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Once;
import org.raincheck.building.Identity;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;

/** Finds the things that a rule's {@code match} picks, without trying each of many GlobalIds on each of many things. */
final class Picker {
    private final List<Identity> things;
    private final IntFunction<List<String>> otherNames;
    private final Supplier<Map<String, List<Integer>>> byGlobalId;

    Picker(List<Identity> things, IntFunction<List<String>> otherNames) {
        this.things = things;
        this.otherNames = otherNames;
        this.byGlobalId = new Once<>(() -> IntStream.range(0, things.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> things.get(index).globalId())));
    }

    /** Their indices. A match that picks nothing adds a finding, in which a thing is called by the noun. */
    List<Integer> picked(Setting rule, String noun, List<Diagnostic> findings) {
        Set<Integer> picked = new TreeSet<>();
        for (Match match : Match.each(rule)) {
            List<Integer> own = picked(match);
            if (own.isEmpty()) {
                findings.add(match.unmatched(noun));
            }
            picked.addAll(own);
        }
        return List.copyOf(picked);
    }

    Optional<Integer> first(Setting name) {
        return picked(Match.of(Setting.group(name.key(), name.place(), Map.of("match", name.text())))).stream()
                .findFirst();
    }

    private List<Integer> picked(Match match) {
        List<Integer> byId = byGlobalId.get().get(match.setting().text());
        return byId != null
                ? byId
                : IntStream.range(0, things.size())
                        .filter(index -> Stream.concat(
                                        things.get(index).names().stream(), otherNames.apply(index).stream())
                                .anyMatch(match::picks))
                        .boxed()
                        .toList();
    }
}
