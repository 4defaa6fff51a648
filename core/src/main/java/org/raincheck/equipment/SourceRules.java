package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.brief.NamedRooms;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.Services;
import org.raincheck.equipment.source.Contact;
import org.raincheck.equipment.source.Estimate;
import org.raincheck.equipment.source.Estimates;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;

/** Applies the {@code equipment} rules of the settings to a model's appliances. */
public final class SourceRules {
    /** A match that starts so picks every source that was found to be of a kind. */
    private static final String KIND = "kind:";

    /** Pipes whose middles lie within this grid in plan are one downpipe. */
    private static final double STACK_GRID_M = 1;

    private final List<Room> rooms;
    private final NamedRooms namedRooms;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Hundreds of pipes share their properties and rules, and so their data. */
    private final Map<List<Object>, Merged> alike = new HashMap<>();

    private final Map<List<Object>, SourceRange> ranges = new HashMap<>();

    /** A source's own properties and every rule that picks it. The refusal says why the properties are left out; else it is empty. */
    public record Merged(Setting keys, String refusal) {}

    private double drainedM2;

    private record Rule(List<Match> matches, Setting keys) {
        boolean adds() {
            return keys.get("add").isPresent();
        }

        boolean picks(Identity identity) {
            return matches.stream().anyMatch(match -> match.picks(identity.globalId(), identity.names()));
        }

        boolean picks(Appliance appliance) {
            return matches.stream().anyMatch(match -> SourceRules.picks(match, appliance));
        }

        boolean picksById(Identity identity) {
            return matches.stream().anyMatch(match -> match.isGlobalId(identity.globalId()));
        }
    }

    SourceRules(Setting settings, List<Room> rooms) {
        this.rooms = rooms;
        this.namedRooms = new NamedRooms(rooms);
        for (Setting rule : settings.list("equipment")) {
            List<Match> matches = rule.get("add").isPresent() ? List.of(Match.of(rule)) : Match.each(rule);
            rules.add(new Rule(matches, SourceRule.expand(rule)));
        }
    }

    private static boolean picks(Match match, Appliance appliance) {
        return match.picks(appliance.identity().globalId(), appliance.identity().names())
                || match.picksTrait(KIND, appliance.kind().id());
    }

    /** Whether any of the building's sources makes noise under these settings. */
    public static boolean leaveAnyAudible(Setting settings, Building building) {
        return !new SourceRules(settings, building.rooms())
                .apply(building.services()).stream().allMatch(Source::isSilent);
    }

    /** For each source of the model. */
    public static Map<Identity, Merged> byIdentity(Setting settings, Building building) {
        Map<Identity, Merged> merged = new HashMap<>();
        new SourceRules(settings, building.rooms())
                .apply(building.services())
                .forEach(source -> merged.put(source.identity(), new Merged(source.rule(), source.refusal())));
        return merged;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    List<Source> apply(@Nullable Services services) {
        List<Appliance> appliances = new ArrayList<>(services == null ? List.of() : services.appliances());
        List<Source> added = new ArrayList<>();
        rules.stream().filter(Rule::adds).forEach(rule -> added.addAll(add(rule)));
        for (Rule rule : rules) {
            for (Match match : rule.adds() ? List.<Match>of() : rule.matches()) {
                if (appliances.stream().anyMatch(appliance -> picks(match, appliance))
                        || added.stream().anyMatch(source -> picks(match, source.appliance()))) {
                    continue;
                }
                // A rule that fits no known source may mean an element that was not recognised as one.
                List<Appliance> others = services == null
                        ? List.of()
                        : services.others(identity -> match.picks(identity.globalId(), identity.names()));
                appliances.addAll(others);
                if (others.isEmpty()) {
                    diagnostics.add(match.unmatched("equipment"));
                }
            }
        }
        drainedM2 = roofPerDownpipeM2(appliances);
        List<Source> sources = new ArrayList<>();
        appliances.forEach(appliance -> sources.add(modelled(appliance)));
        sources.addAll(added);
        return sources;
    }

    /** 0 without a roof or an upright rainwater pipe. */
    private double roofPerDownpipeM2(List<Appliance> appliances) {
        long downpipes = appliances.stream()
                .filter(appliance -> appliance.kind() == Appliance.Kind.RAINWATER_PIPE)
                .map(Appliance::bounds)
                .filter(Objects::nonNull)
                .filter(box -> box.heightM() > box.widthM())
                .map(box -> List.of(
                        Math.round(box.centre().xM() / STACK_GRID_M),
                        Math.round(box.centre().yM() / STACK_GRID_M)))
                .distinct()
                .count();
        return downpipes == 0
                ? 0
                : rooms.stream().mapToDouble(Room::roofPlanAreaM2).sum() / downpipes;
    }

    private Source modelled(Appliance appliance) {
        List<Integer> picking = picking(appliance);
        warnOfSilencedData(appliance, picking);
        Merged merged = alike.computeIfAbsent(
                List.of(appliance.kind(), appliance.inputs(), appliance.traits().soundData(), picking),
                unused -> read(appliance, picking));
        return source(appliance, merged.keys(), -1, null, merged.refusal());
    }

    /** Data do not lift an earlier {@code silent}, or an answer for a whole type would wake the one that was switched off. */
    private void warnOfSilencedData(Appliance appliance, List<Integer> picking) {
        boolean silent = !picking.isEmpty() && isSilentInModel(appliance);
        boolean ignored = false;
        for (int index : picking) {
            Setting keys = rules.get(index).keys();
            Optional<Boolean> stated = keys.get("silent").map(Setting::flag);
            silent = stated.orElse(silent);
            ignored = stated.isEmpty() && (ignored || (silent && SourceRule.statesPower(keys)));
        }
        if (ignored) {
            String globalId = appliance.identity().globalId();
            diagnostics.add(Diagnostic.warning(
                    "silent-despite-data",
                    globalId.isEmpty() ? null : globalId,
                    "Source \"" + appliance.identity().label()
                            + "\" is left out: it is marked silent, and a later rule only gives its data.",
                    "If it does make noise, add silent: false to the later rule."));
        }
    }

    private static boolean isSilentInModel(Appliance appliance) {
        try {
            return Setting.group("", "", appliance.inputs())
                    .get("silent")
                    .map(Setting::flag)
                    .orElse(false);
        } catch (InputException refusedWithItsOtherProperties) {
            return false;
        }
    }

    private Merged read(Appliance appliance, List<Integer> picking) {
        Setting standard = Setting.group(
                "the source", "the model's sound properties", appliance.traits().soundData());
        try {
            Setting inputs =
                    SourceRule.expandFromModel(Setting.group("the source", "Raincheck_Input", appliance.inputs()));
            Setting keys = merged(standard.isBlank() ? inputs : SourceRule.merge(standard, inputs), picking);
            Source tried = source(appliance, keys, -1, null, "");
            if (!inputs.isBlank() && !tried.isSilent()) {
                // Mounts that need a mass are refused only here.
                tried.range().loudest().contacts().forEach(Contact::extremes);
            }
            return new Merged(keys, "");
        } catch (InputException refusal) {
            // If the fault lies in the settings, it comes up again when these are read.
            return new Merged(
                    merged(standard.isBlank() ? Setting.EMPTY : standard, picking),
                    String.valueOf(refusal.getMessage()));
        }
    }

    private List<Source> add(Rule rule) {
        String name = rule.keys().require("add").text();
        Identity identity = new Identity(-1, rules.indexOf(rule), "", name, "", "", "");
        Appliance appliance =
                placed(new Appliance(identity, Appliance.Kind.OTHER, null, List.of(), Map.of()), rule.keys());
        // Its own rule counts where it is written, so that no earlier rule for many sources replaces its data.
        List<Integer> picking = Stream.concat(picking(appliance).stream(), Stream.of(rules.indexOf(rule)))
                .sorted()
                .toList();
        warnOfSilencedData(appliance, picking);
        Setting keys = merged(Setting.EMPTY, picking);
        List<Source> sources = new ArrayList<>();
        for (int room = 0; room < rooms.size(); room++) {
            if (rule.picks(rooms.get(room).identity())) {
                sources.add(source(appliance, keys, room, null, ""));
            }
        }
        return sources.isEmpty()
                ? List.of(source(appliance, keys, -1, rule.matches().get(0), ""))
                : sources;
    }

    private Source source(Appliance appliance, Setting keys, int room, @Nullable Match element, String refusal) {
        Appliance placed = placed(appliance, keys);
        int named = keys.get("room")
                .map(name -> namedRooms.nearest(name, placed.bounds()))
                .orElse(room);
        Estimate estimate = Estimates.of(placed, drainedM2);
        SourceRange range = ranges.computeIfAbsent(List.of(keys, estimate), unused -> SourceRange.of(keys, estimate));
        Source source = new Source(placed, range, named, element, refusal);
        // Reading these now refuses a wrong value even where it would never be used.
        source.fixingSpacingM();
        source.isOnFloatingFloor();
        source.isSilent();
        source.surroundings();
        return source;
    }

    /** In the order written, but a rule for one GlobalId after those for names. */
    private List<Integer> picking(Appliance appliance) {
        List<Integer> picking = new ArrayList<>();
        for (int index = 0; index < rules.size(); index++) {
            if (!rules.get(index).adds() && rules.get(index).picks(appliance)) {
                picking.add(index);
            }
        }
        return Match.globalIdsLast(picking, index -> rules.get(index).picksById(appliance.identity()));
    }

    private Setting merged(Setting base, List<Integer> picking) {
        Setting merged = base;
        for (int index : picking) {
            merged = SourceRule.merge(merged, rules.get(index).keys());
        }
        return merged;
    }

    /** With the kind and the position that the rules give it. */
    private static Appliance placed(Appliance appliance, Setting keys) {
        Appliance.Kind kind = keys.get("kind")
                .map(word -> word.choice(List.of(Appliance.Kind.values()), Appliance.Kind::id))
                .orElse(appliance.kind());
        Appliance.Traits traits =
                keys.get("kind").isPresent() ? appliance.traits().ofStatedKind() : appliance.traits();
        Optional<Setting> position = keys.get("position");
        if (position.isEmpty()) {
            return new Appliance(
                    appliance.identity(), kind, appliance.bounds(), appliance.axis(), appliance.inputs(), traits);
        }
        if (position.get().items().size() != 3) {
            throw position.get().error("must be x, y and z in metres, such as [4.5, 2, 0].");
        }
        Box bounds = Box.around(position.get().items().stream()
                .mapToDouble(item -> item.number(-1e8, 1e8))
                .toArray());
        return new Appliance(appliance.identity(), kind, bounds, List.of(), appliance.inputs(), traits);
    }
}
