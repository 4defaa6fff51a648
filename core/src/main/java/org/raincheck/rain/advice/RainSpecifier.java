package org.raincheck.rain.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.raincheck.assembly.AssemblyRule;
import org.raincheck.assembly.OpenScope;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Specification;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.construction.Catalogue;
import org.raincheck.noise.NoiseKind;
import org.raincheck.rain.room.AssessedRooms;
import org.raincheck.rain.room.CoverType;
import org.raincheck.rain.room.RoomRain;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Decibels;
import org.raincheck.text.Words;

/**
 * Finds a small set of changes, one at most for each type, with which every room passes for rain. It starts from the
 * quietest that can be built, and eases each type to the least effort that its rooms allow. So no change can be dropped
 * or eased on its own, though another set might cost less still.
 */
public final class RainSpecifier {
    /** A change whose prediction the validation does not support is chosen only if it saves this much effort. */
    private static final double UNSUPPORTED_EFFORT = 4;

    /** With this much to spare beyond its uncertainty, as under concrete, a change needs no such support. */
    private static final double AMPLE_DB = 10;

    /** A room that cannot pass may end this far from the best that can be built, to spare its other types. */
    private static final double CONCESSION_DB = 0.5;

    private static final int HEAVIEST_ROOFS = 5;

    private final AssessedRooms rooms;
    private final Catalogue catalogue;
    private final Map<CoverType, List<Integer>> roomsByType = new LinkedHashMap<>();
    private final Map<Integer, List<CoverType>> typesByRoom = new HashMap<>();
    private final Map<CoverType, TypeChange> chosen = new LinkedHashMap<>();
    private final Map<CoverType, Map<Identity, AssemblyRule>> rules = new HashMap<>();

    /** Each room's rating with the quietest that can be built. */
    private final Map<Integer, Rating> best = new HashMap<>();

    private RainSpecifier(AssessedRooms rooms) {
        this.rooms = rooms;
        this.catalogue = rooms.building().catalogue();
        for (CoverType type : rooms.rain().types().all()) {
            List<Integer> below = rooms.judgedUnder(type);
            if (!below.isEmpty()) {
                roomsByType.put(type, below);
                below.forEach(room -> typesByRoom
                        .computeIfAbsent(room, unused -> new ArrayList<>())
                        .add(type));
            }
        }
    }

    public static Specification of(AssessedRooms rooms) {
        RainSpecifier specifier = new RainSpecifier(rooms);
        specifier.choose();
        return specifier.specification();
    }

    private void choose() {
        List<CoverType> inNeed = roomsByType.keySet().stream()
                .filter(type -> rooms.rating(below(type).get(0)).spareDb() < 0)
                .toList();
        inNeed.forEach(type -> set(type, quietest(type)));
        RoomRain start = trial();
        inNeed.stream()
                .flatMap(type -> below(type).stream())
                .distinct()
                .forEach(room -> best.put(room, rooms.rating(room, start)));
        // First each type may take only its part of what a room has to spare, so that none forces the dearest on
        // another.
        Set<CoverType> waiting = new HashSet<>(
                inNeed.stream().filter(type -> type.role().isWetted()).toList());
        for (int index = inNeed.size() - 1; index >= 0; index--) {
            if (waiting.remove(inNeed.get(index))) {
                ease(inNeed.get(index), waiting);
            }
        }
        inNeed.stream()
                .sorted(Comparator.comparingDouble(type -> -change(type).effort()))
                .forEach(type -> ease(type, Set.of()));
    }

    /** The one that does best in its worst room. Of the catalogue's roofs only the heaviest can be that. */
    private TypeChange quietest(CoverType type) {
        RoomBrief worst = rooms.brief(below(type).get(0));
        Stream<TypeChange> replacements = TypeChange.replacements(type, catalogue).stream()
                .sorted(Comparator.comparingDouble(change -> -change.effort()))
                .limit(type.role().isGlazing() ? Long.MAX_VALUE : HEAVIEST_ROOFS);
        return Stream.concat(TypeChange.asDrawn(type, catalogue).stream(), replacements)
                .map(change -> Map.entry(
                        change,
                        AllowedIntensity.load(
                                rooms.trying(rules(type, change)), worst, area -> rooms.passesThrough(area, type))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** To the least effort that leaves each room enough for the types that are still waiting. */
    private void ease(CoverType type, Set<CoverType> waiting) {
        RoomRain now = trial();
        Map<Integer, Double> neededDb = new HashMap<>();
        List<Integer> order = new ArrayList<>(below(type));
        for (int room : order) {
            long shares = 1
                    + Objects.requireNonNull(typesByRoom.get(room)).stream()
                            .filter(waiting::contains)
                            .count();
            double load = Decibels.toRatio(-rooms.rating(room, now).spareDb());
            double most = Decibels.toRatio(-targetDb(room));
            neededDb.put(
                    room, shares == 1 ? targetDb(room) : -Decibels.ofRatio(load + Math.max(0, most - load) / shares));
        }
        TypeChange least = change(type);
        double leastEffort = effort(type, least, now);
        for (TypeChange change : TypeChange.all(type, catalogue, hasMetalSkin(type))) {
            if (change.effort() >= leastEffort) {
                break;
            }
            set(type, change);
            RoomRain trial = trial();
            if (canBeBuilt(type, change)
                    && isEnough(trial, order, neededDb)
                    && effort(type, change, trial) < leastEffort) {
                least = change;
                leastEffort = effort(type, change, trial);
            }
        }
        set(type, least);
    }

    private double targetDb(int room) {
        double bestDb = Objects.requireNonNull(best.get(room)).spareDb();
        return bestDb >= 0 ? 0 : bestDb - CONCESSION_DB;
    }

    /** A room that refuses one change is likely to refuse the next, so it moves to the front. */
    private boolean isEnough(RoomRain trial, List<Integer> order, Map<Integer, Double> neededDb) {
        for (int index = 0; index < order.size(); index++) {
            int room = order.get(index);
            Rating rating = rooms.rating(room, trial);
            if (rating.spareDb() < Objects.requireNonNull(neededDb.get(room))
                    || rating.verdict()
                                    .compareTo(Objects.requireNonNull(best.get(room))
                                            .verdict())
                            < 0) {
                Collections.swap(order, 0, index);
                return false;
            }
        }
        return true;
    }

    private boolean canBeBuilt(CoverType type, TypeChange change) {
        String ceiling = change.values().get("ceiling");
        return ceiling == null
                || below(type).stream()
                        .allMatch(room -> RainRemedyOption.hasHeadroom(
                                rooms.brief(room).room(), catalogue.construction(ceiling)));
    }

    private double effort(CoverType type, TypeChange change, RoomRain trial) {
        boolean trusted = change.equals(TypeChange.NONE)
                || isSupported(type, trial)
                || AllowedIntensity.load(
                                trial, rooms.brief(below(type).get(0)), area -> rooms.passesThrough(area, type))
                        <= Decibels.toRatio(-AMPLE_DB);
        return change.effort() + (trusted ? 0 : UNSUPPORTED_EFFORT);
    }

    private boolean isSupported(CoverType type, RoomRain trial) {
        return surfaces(type, trial).allMatch(surface -> surface.noise().supported());
    }

    private boolean hasMetalSkin(CoverType type) {
        return type.open().filter(open -> open.scope() != OpenScope.THICKNESS).isEmpty()
                && surfaces(type, rooms.rain()).allMatch(RainRemedyOption::hasMetalSkin);
    }

    /** In the room that has the least to spare. */
    private Stream<RainSurface> surfaces(CoverType type, RoomRain rain) {
        return rain
                .assess(
                        rooms.brief(below(type).get(0)),
                        areas -> areas.stream()
                                .filter(area -> rooms.passesThrough(area, type))
                                .toList())
                .surfaces()
                .stream();
    }

    private Specification specification() {
        RoomRain after = trial();
        List<Specification.Item> items = new ArrayList<>();
        roomsByType.forEach((type, below) -> {
            TypeChange change = change(type);
            boolean changes = !change.equals(TypeChange.NONE);
            if (changes || type.role().isWetted()) {
                items.add(new Specification.Item(
                        NoiseKind.RAIN,
                        Words.listed(type.names(), 2),
                        type.role().noun(),
                        type.areaM2(),
                        below,
                        type.role().isWetted() ? AllowedIntensity.of(type, rooms, after) : null,
                        Words.capitalised(change.description())
                                + (replacesCeiling(type, change) ? ", in place of the drawn ceiling" : ""),
                        !changes || isSupported(type, after),
                        changes
                                ? type.edits(change.reading(), change.values()).stream()
                                        .map(SettingsEdit::asProposal)
                                        .toList()
                                : List.of()));
            }
        });
        items.sort(Comparator.comparing(item -> item.change().isEmpty()));
        return new Specification(items, Shortfalls.of(rooms, after));
    }

    private boolean replacesCeiling(CoverType type, TypeChange change) {
        return change.values().containsKey("ceiling")
                && below(type).stream()
                        .flatMap(room -> rooms.rain().areas(rooms.brief(room).room()).stream())
                        .filter(area -> rooms.passesThrough(area, type))
                        .flatMap(area -> area.stack().stream().skip(1))
                        .anyMatch(item -> item.element().kind() == Element.Kind.CEILING);
    }

    private void set(CoverType type, TypeChange change) {
        chosen.put(type, change);
        rules.put(type, rules(type, change));
    }

    private Map<Identity, AssemblyRule> rules(CoverType type, TypeChange change) {
        return change.equals(TypeChange.NONE)
                ? Map.of()
                : type.rules(change.reading(), change.values(), rooms.rain().assemblies());
    }

    private RoomRain trial() {
        Map<Identity, AssemblyRule> all = new HashMap<>();
        rules.values().forEach(all::putAll);
        return rooms.trying(all);
    }

    private TypeChange change(CoverType type) {
        return chosen.getOrDefault(type, TypeChange.NONE);
    }

    private List<Integer> below(CoverType type) {
        return Objects.requireNonNull(roomsByType.get(type));
    }
}
