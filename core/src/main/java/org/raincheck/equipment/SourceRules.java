package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.Services;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;

/** Applies the {@code equipment} rules of the settings to a model's appliances. */
public final class SourceRules {
    private final List<Room> rooms;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Hundreds of pipes share their properties and rules, and so their data. */
    private final Map<List<Object>, Source> alike = new HashMap<>();

    private record Rule(Match match, Setting keys) {
        boolean adds() {
            return keys.get("add").isPresent();
        }

        boolean picks(Identity identity) {
            return match.picks(identity.globalId(), identity.names());
        }
    }

    SourceRules(Setting settings, List<Room> rooms) {
        this.rooms = rooms;
        for (Setting rule : settings.list("equipment")) {
            rules.add(new Rule(Match.of(rule), SourceRule.expand(rule)));
        }
    }

    /** Whether any of the building's sources makes noise under these settings. */
    public static boolean leaveAnyAudible(Setting settings, Building building) {
        return !new SourceRules(settings, building.rooms())
                .apply(building.services()).stream().allMatch(Source::isSilent);
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    List<Source> apply(@Nullable Services services) {
        List<Appliance> appliances = new ArrayList<>(services == null ? List.of() : services.appliances());
        List<Source> added = new ArrayList<>();
        rules.stream().filter(Rule::adds).forEach(rule -> added.addAll(add(rule)));
        for (Rule rule : rules) {
            if (rule.adds()
                    || appliances.stream().anyMatch(appliance -> rule.picks(appliance.identity()))
                    || added.stream().anyMatch(source -> rule.picks(source.identity()))) {
                continue;
            }
            // A rule that fits no known source may mean an element that was not recognised as one.
            List<Appliance> others = services == null ? List.of() : services.others(rule::picks);
            appliances.addAll(others);
            if (others.isEmpty()) {
                diagnostics.add(rule.match().unmatched("equipment"));
            }
        }
        List<Source> sources = new ArrayList<>();
        appliances.forEach(appliance -> sources.add(modelled(appliance)));
        sources.addAll(added);
        return sources;
    }

    private Source modelled(Appliance appliance) {
        List<Integer> picking = picking(appliance.identity());
        Source like = alike.computeIfAbsent(
                List.of(appliance.kind(), appliance.inputs(), picking), unused -> read(appliance, picking));
        return new Source(placed(appliance, like.rule()), like.rule(), like.data(), like.room(), null, like.refusal());
    }

    private Source read(Appliance appliance, List<Integer> picking) {
        try {
            Setting inputs = Setting.group("the source", "Raincheck_Input", appliance.inputs());
            return source(appliance, merged(SourceRule.expandFromModel(inputs), picking), -1, null, "");
        } catch (InputException refusal) {
            // If the fault lies in the settings, it comes up again here.
            return source(appliance, merged(Setting.EMPTY, picking), -1, null, String.valueOf(refusal.getMessage()));
        }
    }

    private List<Source> add(Rule rule) {
        String name = rule.keys().require("add").text();
        Identity identity = new Identity(-1, rules.indexOf(rule), "", name, "", "", "");
        Setting keys = merged(rule.keys(), picking(identity));
        Appliance appliance = new Appliance(identity, Appliance.Kind.OTHER, null, List.of(), Map.of());
        List<Source> sources = new ArrayList<>();
        for (int room = 0; room < rooms.size(); room++) {
            if (rule.picks(rooms.get(room).identity())) {
                sources.add(source(appliance, keys, room, null, ""));
            }
        }
        return sources.isEmpty() ? List.of(source(appliance, keys, -1, rule.match(), "")) : sources;
    }

    private Source source(Appliance appliance, Setting keys, int room, @Nullable Match element, String refusal) {
        Appliance placed = placed(appliance, keys);
        int named = keys.get("room").map(this::roomNamed).orElse(room);
        Source source = new Source(placed, keys, Source.dataOf(keys, placed.kind()), named, element, refusal);
        // Reading these now refuses a wrong value even where it would never be used.
        source.fixingSpacingM();
        source.isOnFloatingFloor();
        source.isSilent();
        return source;
    }

    /** In the order written, but a rule for one GlobalId after those for names. */
    private List<Integer> picking(Identity identity) {
        List<Integer> picking = new ArrayList<>();
        for (boolean byId : new boolean[] {false, true}) {
            for (int index = 0; index < rules.size(); index++) {
                Rule rule = rules.get(index);
                if (rule.match().isGlobalId(identity.globalId()) == byId && !rule.adds() && rule.picks(identity)) {
                    picking.add(index);
                }
            }
        }
        return picking;
    }

    private Setting merged(Setting base, List<Integer> picking) {
        Setting merged = base;
        for (int index : picking) {
            merged = SourceRule.merge(merged, rules.get(index).keys());
        }
        return merged;
    }

    private int roomNamed(Setting name) {
        Match match = SourcePlacer.matchOf(name);
        for (int room = 0; room < rooms.size(); room++) {
            Identity identity = rooms.get(room).identity();
            if (match.picks(identity.globalId(), identity.names())) {
                return room;
            }
        }
        throw name.error("\"" + name.text() + "\" fits no room.");
    }

    /** With the kind and the position that the rules give it. */
    private static Appliance placed(Appliance appliance, Setting keys) {
        Appliance.Kind kind = keys.get("kind")
                .map(word -> word.choice(List.of(Appliance.Kind.values()), Appliance.Kind::id))
                .orElse(appliance.kind());
        Optional<Setting> position = keys.get("position");
        if (position.isEmpty()) {
            return new Appliance(appliance.identity(), kind, appliance.bounds(), appliance.axis(), appliance.inputs());
        }
        if (position.get().items().size() != 3) {
            throw position.get().error("must be x, y and z in metres, such as [4.5, 2, 0].");
        }
        Box bounds = Box.around(position.get().items().stream()
                .mapToDouble(item -> item.number(-1e8, 1e8))
                .toArray());
        return new Appliance(appliance.identity(), kind, bounds, List.of(), appliance.inputs());
    }
}
