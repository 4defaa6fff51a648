package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assembly.OpenElement;
import org.raincheck.assembly.OpenScope;
import org.raincheck.assembly.StackReading;
import org.raincheck.assembly.TypeNames;
import org.raincheck.base.Numbers;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.settings.Match;

/** Sorts the elements through which rain noise passes into {@link CoverType}s. */
public final class CoverTypes {
    /** Glazing that is steeper than this is a window. */
    private static final double STEEPEST_ROOFLIGHT_DEG = 80;

    private final Map<Identity, Sighting> sightings = new LinkedHashMap<>();
    private final Map<String, List<Sighting>> byName = new HashMap<>();
    private final Map<Identity, CoverType> byElement = new HashMap<>();
    private final List<CoverType> all = new ArrayList<>();

    /** One element, over all the rooms. Its largest wetted use speaks for it, or else its largest. */
    private static final class Sighting {
        final Element element;
        double areaM2;
        double slopeSum;
        double weight;
        boolean wetted;
        boolean hasRule;
        double thicknessM;

        @Nullable
        OpenElement open;

        Sighting(Element element) {
            this.element = element;
        }
    }

    CoverTypes(List<Room> rooms, WettedAreas wetted, AssemblyReader assemblies) {
        for (Room room : rooms) {
            wetted.direct(room).forEach(area -> see(area, assemblies.reading(area.stack(), room.identity())));
        }
        Map<List<Object>, List<Sighting>> types = new LinkedHashMap<>();
        sightings.values().stream()
                .sorted(Comparator.comparingDouble(seen -> -Numbers.round(seen.areaM2, 1)))
                .forEach(seen -> types.computeIfAbsent(typeKey(seen), unused -> new ArrayList<>())
                        .add(seen));
        types.values().forEach(this::addType);
        all.sort(Comparator.comparingDouble((CoverType type) -> -Numbers.round(type.areaM2(), 1))
                .thenComparing(type -> type.names().get(0)));
    }

    /** The largest first. */
    public List<CoverType> all() {
        return all;
    }

    public CoverType of(Element element) {
        return Objects.requireNonNull(byElement.get(element.identity()));
    }

    /** An element that is open over one room is open over all, since an answer holds for the whole of it. */
    public List<Element> openIn(StackReading reading) {
        List<Element> open = new ArrayList<>();
        for (Element element : reading.asModelled()) {
            if (reading.open().containsKey(element) || of(element).open().isPresent()) {
                open.add(element);
            }
        }
        return open;
    }

    private void see(WettedArea area, StackReading reading) {
        for (int index = 0; index < area.stack().size(); index++) {
            StackItem item = area.stack().get(index);
            Sighting seen =
                    sightings.computeIfAbsent(item.element().identity(), unused -> named(new Sighting(item.element())));
            OpenElement open = reading.open().get(item.element());
            boolean wetted = index == 0;
            seen.areaM2 += area.areaM2();
            seen.slopeSum += area.areaM2() * area.exposure().slopeDeg();
            seen.hasRule |= reading.replacedInVain().contains(item.element().identity());
            boolean better = (open == null) != (seen.open == null)
                    ? open != null
                    : wetted != seen.wetted ? wetted : area.areaM2() > seen.weight;
            if (better) {
                seen.weight = area.areaM2();
                seen.thicknessM = item.thicknessM();
                seen.open = open;
                seen.wetted = wetted;
            }
        }
    }

    private Sighting named(Sighting seen) {
        Stream.of(seen.element.identity(), seen.element.parent())
                .filter(Objects::nonNull)
                .flatMap(identity -> Stream.concat(
                        identity.names().stream(), Stream.of(TypeNames.of(identity), identity.globalId())))
                .distinct()
                .map(Match::fold)
                .distinct()
                .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(seen));
        return seen;
    }

    /** Open elements go together where one question fits them all, and known ones by their type or else their layers. */
    private static List<Object> typeKey(Sighting seen) {
        OpenElement open = seen.open;
        Identity identity = seen.element.identity();
        if (open == null) {
            return List.of(
                    role(seen),
                    seen.element.layers(),
                    seen.element.inputs(),
                    TypeNames.isTyped(identity) ? TypeNames.of(identity) : Numbers.round(seen.thicknessM, 2));
        }
        return List.of(
                role(seen),
                open.scope() == OpenScope.BUILD_UP ? open.evidence() : open.subjects(),
                open.readings().stream()
                        .map(reading -> reading.offered() ? reading.name() : reading.instruction())
                        .toList());
    }

    private static CoverType.Role role(Sighting seen) {
        Element.Kind kind = seen.element.kind();
        if (!seen.wetted) {
            return kind == Element.Kind.CEILING ? CoverType.Role.CEILING : CoverType.Role.LAYER;
        }
        if (kind == Element.Kind.GLAZING) {
            return seen.slopeSum > STEEPEST_ROOFLIGHT_DEG * seen.areaM2
                    ? CoverType.Role.WINDOW
                    : CoverType.Role.ROOFLIGHT;
        }
        return switch (kind) {
            case WALL -> CoverType.Role.WALL;
            case DOOR -> CoverType.Role.DOOR;
            default -> CoverType.Role.ROOF;
        };
    }

    private void addType(List<Sighting> alike) {
        Map<List<Object>, List<Sighting>> members = new LinkedHashMap<>();
        alike.forEach(seen -> members.computeIfAbsent(
                        List.of(TypeNames.of(seen.element.identity()), seen.element.layers()),
                        unused -> new ArrayList<>())
                .add(seen));
        double areaM2 = alike.stream().mapToDouble(seen -> seen.areaM2).sum();
        CoverType type = new CoverType(
                role(alike.get(0)),
                members.values().stream()
                        .map(same -> new CoverType.Member(
                                same.stream().map(seen -> seen.element).toList(), matches(same), same.get(0).open))
                        .toList(),
                areaM2,
                areaM2 > 0 ? alike.stream().mapToDouble(seen -> seen.slopeSum).sum() / areaM2 : 0);
        alike.forEach(seen -> byElement.put(seen.element.identity(), type));
        all.add(type);
    }

    /** Their name where that picks them alone, since it outlives a new export; else their GlobalIds. */
    private List<String> matches(List<Sighting> same) {
        Element first = same.get(0).element;
        String name = TypeNames.of(first.identity());
        // A floor between two storeys, or a wall indoors, may well share the name of one that the rain strikes.
        boolean telling = switch (first.kind()) {
            case ROOF, GLAZING -> true;
            case CEILING -> TypeNames.isTyped(first.identity());
            default -> false;
        };
        boolean byItsName = telling
                && Match.isLiteral(name)
                && picked(name) == same.size()
                && same.stream().noneMatch(seen -> seen.hasRule);
        List<String> ids =
                same.stream().map(seen -> seen.element.identity().globalId()).toList();
        boolean idsServe = ids.stream()
                .allMatch(id -> !id.isBlank()
                        && byName.getOrDefault(Match.fold(id), List.of()).stream()
                                        .filter(seen -> seen.element
                                                .identity()
                                                .globalId()
                                                .equals(id))
                                        .count()
                                == 1);
        return byItsName || !idsServe ? List.of(name) : ids;
    }

    private int picked(String name) {
        return byName.getOrDefault(Match.fold(name), List.of()).size();
    }
}
