package org.raincheck.ventilation;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.assembly.TypeNames;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Box;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.Services;
import org.raincheck.equipment.EquipmentLimits;
import org.raincheck.equipment.SourceRules;
import org.raincheck.equipment.fabric.Ceilings;
import org.raincheck.spectrum.Octaves;
import org.raincheck.text.Words;
import org.raincheck.ventilation.element.Readings;
import org.raincheck.ventilation.element.Spread;

/** The ventilation as it lies in the building: all that no answer or proposal changes. Safe for several threads. */
final class DuctSite {
    private static final double PIECE_M = 1;
    private static final int MOST_PIECES = 100;

    final BuildingBrief brief;
    final DuctRules rules;
    final DuctGraph graph;
    final RoomLocator locator;
    final TerminalPlaces terminals;
    final EquipmentLimits limits;

    private final Map<Integer, TerminalPlaces.Opening> openings = new HashMap<>();
    private final Map<List<Object>, Integer> terminalCounts = new HashMap<>();
    private final Map<Integer, Map<RoomLocator.Place, Double>> crossings = new ConcurrentHashMap<>();
    private final Map<Integer, Double> roomFlows = new ConcurrentHashMap<>();
    private final Map<Integer, Ceilings> ceilings = new ConcurrentHashMap<>();
    private final Map<RoomLocator.Place, Optional<Readings>> drawnScreens = new ConcurrentHashMap<>();

    DuctSite(
            BuildingBrief brief,
            DuctNetwork network,
            Map<Identity, SourceRules.Merged> sources,
            EquipmentLimits limits) {
        this.brief = brief;
        this.limits = limits;
        this.rules = new DuctRules(network, brief.building().rooms(), brief.settings(), sources);
        this.graph = new DuctGraph(rules.parts, network.links());
        this.locator = new RoomLocator(brief.building().rooms(), this::isServed);
        this.terminals = new TerminalPlaces(rules.parts, graph, locator);
        for (int part = 0; part < rules.parts.size(); part++) {
            if (part(part).kind() == DuctPart.Kind.TERMINAL) {
                Integer stated = rules.rooms.get(part);
                TerminalPlaces.Opening opening = stated != null
                        ? new TerminalPlaces.Opening(new RoomLocator.Place(stated, null, false), false)
                        : rules.data.get(part).end == PartData.End.OUTDOORS
                                ? TerminalPlaces.Opening.OUTDOORS
                                : terminals.of(part);
                openings.put(part, opening);
                terminalCounts.merge(
                        List.of(opening.place().room(), part(part).traits().air()), 1, Integer::sum);
            }
        }
    }

    /** An attic is the void of the rooms below it, unless it has a use of its own with a limit. */
    private boolean isServed(int index) {
        RoomBrief room = brief.rooms().get(index);
        return room.room().kind() == Room.Kind.ROOM
                || (room.room().kind() == Room.Kind.ATTIC
                        && !room.isUseAssumed()
                        && limits.all().get(index).isPresent());
    }

    DuctPart part(int index) {
        return rules.parts.get(index);
    }

    RoomAcoustics room(int index) {
        return brief.rooms().get(index).acoustics();
    }

    /** The first few, in quotes. */
    String roomNames(List<Integer> rooms, int most) {
        return Words.quoted(
                rooms.stream().map(room -> room(room).room().identity().label()).toList(), most);
    }

    /** The same for the types of some parts. */
    String typeNames(Collection<Integer> parts, int most) {
        return Words.quoted(
                parts.stream()
                        .map(part -> TypeNames.of(part(part).identity()))
                        .distinct()
                        .toList(),
                most);
    }

    int roomCount() {
        return brief.rooms().size();
    }

    TerminalPlaces.Opening opening(int terminal) {
        return Objects.requireNonNull(openings.get(terminal));
    }

    /** A terminal's share of the air that its room is designed for, given how many of its system are there; 0 if the model gives none. */
    Spread roomFlowM3S(int terminal, long ofSystem) {
        Services services = brief.building().services();
        int room = opening(terminal).place().room();
        DuctPart.Air air = part(terminal).traits().air();
        double flowM3S = services == null || room < 0
                ? 0
                : roomFlows.computeIfAbsent(
                        terminal, unused -> services.airFlowM3S(room(room).room(), air));
        int alike = terminalCounts.getOrDefault(List.of(room, air), 1);
        // Where nothing tells supply from extract, the other systems may take away the same air that this one brings.
        double own = air.servesRooms() ? alike : Math.min(alike, ofSystem);
        return new Spread(flowM3S / alike, flowM3S / Math.max(own, alike / 2.0), flowM3S / own);
    }

    /** The rooms and voids that a duct crosses, each with the part of its length that lies there. */
    Map<RoomLocator.Place, Double> crossed(int duct) {
        return crossings.computeIfAbsent(duct, unused -> {
            DuctPart part = part(duct);
            int pieces = (int) Math.min(MOST_PIECES, Math.ceil(part.lengthM() / PIECE_M));
            Map<List<Object>, RoomLocator.Place> firsts = new HashMap<>();
            Map<RoomLocator.Place, Double> shares = new LinkedHashMap<>();
            for (int piece = 0; piece < pieces; piece++) {
                RoomLocator.Place place = locator.of(DuctGraph.at(part.axis(), (piece + 0.5) / pieces));
                if (place.isInRoom()) {
                    shares.merge(
                            firsts.computeIfAbsent(List.of(place.room(), place.inVoid()), key -> place),
                            1.0 / pieces,
                            Double::sum);
                }
            }
            return shares;
        });
    }

    /** The part of a duct's sound that passes the ceiling drawn below it. Empty if there is none. */
    Optional<Readings> drawnScreen(RoomLocator.Place place) {
        return drawnScreens.computeIfAbsent(place, this::findScreen);
    }

    private Optional<Readings> findScreen(RoomLocator.Place place) {
        Ceilings drawn = ceilings.computeIfAbsent(
                place.room(),
                room -> new Ceilings(
                        List.of(brief.building()
                                .sides()
                                .withDoorsOrCeiling(room(room).room())),
                        brief.assemblies()::readIndoors));
        return Optional.ofNullable(place.at())
                .flatMap(at -> drawn.below(new Box(at, at), 0))
                .map(screen -> Readings.of(
                        Octaves.meanOf(screen.least()),
                        Octaves.meanOf(screen.likeliest()),
                        Octaves.meanOf(screen.most())));
    }
}
