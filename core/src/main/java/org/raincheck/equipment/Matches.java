package org.raincheck.equipment;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Identity;
import org.raincheck.settings.Match;

/** Writes the {@code match} of a rule. */
final class Matches {
    private Matches() {}

    /** What picks the wanted things and none of the others: a type's name where that does, and else GlobalIds. */
    static List<String> of(List<Identity> wanted, List<Identity> all) {
        Set<Identity> chosen = new HashSet<>(wanted);
        Set<String> taken = all.stream()
                .filter(identity -> !chosen.contains(identity))
                .flatMap(identity -> Stream.concat(identity.names().stream(), Stream.of(TypeNames.of(identity))))
                .distinct()
                .map(Match::fold)
                .collect(Collectors.toSet());
        return wanted.stream()
                .map(identity -> {
                    String name = identity.typeName().isBlank() ? identity.name() : identity.typeName();
                    boolean serves = !name.isBlank() && Match.isLiteral(name) && !taken.contains(Match.fold(name));
                    return serves || identity.globalId().isEmpty() ? name : identity.globalId();
                })
                .distinct()
                .toList();
    }
}
