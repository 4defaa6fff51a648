package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Room;
import org.raincheck.text.Words;
import org.raincheck.ventilation.element.Readings;

/** What is missing or doubtful in the ventilation. */
final class DuctFindings {
    private static final int NAMES_SHOWN = 4;

    private final DuctSite site;
    private final Outcome outcome;
    private final List<Diagnostic> all = new ArrayList<>();
    private final Map<Integer, List<Diagnostic>> byRoom = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();

    DuctFindings(Outcome outcome) {
        this.outcome = outcome;
        this.site = outcome.design.site();
        all.addAll(site.rules.diagnostics);
        List<Node> nodes = outcome.nodes().toList();
        gaps(nodes);
        layout(nodes);
        data(nodes);
    }

    List<Diagnostic> all() {
        return all;
    }

    List<Diagnostic> of(int room) {
        return byRoom.getOrDefault(room, List.of());
    }

    /** Why a room's level is incomplete in this outcome or in a trial of it; empty if it is not. */
    String reason(Outcome trial, int room) {
        return reasons.getOrDefault(room, trial.missing(room));
    }

    /** Such as {@code 41 air terminals: 40 reach a room, and 37 a fan.} */
    Assessment.Assumption summary() {
        List<Node> terminals =
                outcome.nodes().filter(node -> node.is(DuctPart.Kind.TERMINAL)).toList();
        long withFan = outcome.systems()
                .filter(system -> system.fan >= 0)
                .flatMap(system -> system.nodes.stream())
                .filter(node -> node.owned && node.is(DuctPart.Kind.TERMINAL))
                .count();
        return new Assessment.Assumption(
                "Ventilation",
                "Of " + Words.count(terminals.size(), "air terminal") + ", "
                        + terminals.stream()
                                .filter(node -> site.opening(node.index).place().isInRoom())
                                .count() + " reach a room and " + withFan
                        + " a fan. Their noise is calculated after VDI 2081 for the nearest seat, with "
                        + Numbers.brief(Readings.METHOD_DB, 0)
                        + " dB of uncertainty. Sound that passes from room to room through the ducts is not covered.");
    }

    private void gaps(List<Node> nodes) {
        List<Integer> unfed = outcome.unfedTerminals();
        report(
                "terminal-without-fan",
                unfed,
                "no duct leads from it to a fan, so the fan's noise is not counted",
                "Check the services model too, or give ductPowerDb or noFan in a ventilation rule.",
                unfed.stream().map(part -> site.opening(part).place().room()).toList(),
                "");
        List<Integer> adrift = indices(
                nodes,
                node -> node.is(DuctPart.Kind.TERMINAL)
                        && !site.opening(node.index).place().isInRoom()
                        && !site.opening(node.index).outdoors());
        report(
                "terminal-without-room",
                adrift,
                "it opens into no room that was found",
                "Give room or end: outdoors in a ventilation rule, and check that the models share their coordinates.",
                Stream.concat(
                                adrift.stream().flatMap(part -> site.terminals.near(part).stream()),
                                perhapsMissed(nodes, adrift.size()))
                        .toList(),
                "an air terminal that may serve it is in no room");
        List<Integer> feeds = outcome.systems()
                .filter(DuctSystem::mayComeFromAnotherFan)
                .map(system -> system.first().index)
                .toList();
        report(
                "fresh-air-without-fan",
                feeds,
                "it brings air to a fan coil from a loose end, so a central fan's noise may be missing",
                "Check the rest of the services model too, or give that end in a ventilation rule.",
                outcome.roomsOf(feeds),
                "");
        IntStream.range(0, site.roomCount())
                .filter(room -> !site.room(room).room().hasVolume()
                        && outcome.sound(room).isPresent())
                .forEach(this::reportVolume);
        site.rules.refusals.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach((refusal, parts) -> report(
                        "duct-input-unusable",
                        parts,
                        refusal.replaceFirst("\\.$", ""),
                        "Correct the property in the model.",
                        outcome.roomsOf(parts),
                        "a duct's Raincheck_Input is unusable"));
    }

    private void reportVolume(int room) {
        reasons.putIfAbsent(room, Room.UNKNOWN_VOLUME);
        if (site.limits.all().get(room).isPresent()) {
            Diagnostic gap = site.room(room).room().volumeGap();
            all.add(gap);
            byRoom.computeIfAbsent(room, unused -> new ArrayList<>()).add(gap);
        }
    }

    /** Where most terminals are in no room the files do not fit, and any room without a terminal may be meant to have one. */
    private Stream<Integer> perhapsMissed(List<Node> nodes, int adrift) {
        List<Integer> served = nodes.stream()
                .filter(node -> node.is(DuctPart.Kind.TERMINAL) && !site.rules.isAdded(node.index))
                .map(node -> site.opening(node.index).place().room())
                .filter(room -> room >= 0)
                .toList();
        return adrift > served.size()
                ? IntStream.range(0, site.roomCount()).boxed().filter(Predicate.not(Set.copyOf(served)::contains))
                : Stream.empty();
    }

    private void layout(List<Node> nodes) {
        warn(
                "duct-loose-end",
                indices(nodes, Node::hasUnknownEnd),
                "an end is joined to nothing, so it may be capped or open",
                "Finish the duct in the model, or give end in a ventilation rule.");
        warn(
                "duct-loop",
                outcome.systems()
                        .flatMap(system -> system.loops.stream())
                        .filter(node -> node.owned)
                        .map(node -> node.index)
                        .toList(),
                "it closes a loop, so the loudest reading credits none of the loop's attenuation",
                "If it is no ring main, look for a wrong connection.");
        warn(
                "duct-flow-direction",
                outcome.systems().flatMap(this::againstFlow).distinct().toList(),
                "its ports point against the rest of its system. The sound is followed from the fan all the same",
                "Check that it is in the right system.");
        warn(
                "duct-without-fan",
                outcome.systems()
                        .filter(DuctSystem::lacksFan)
                        .map(system -> system.first().index)
                        .toList(),
                "it starts a run that reaches no fan, so anything up to the noise of a loud fan may break out of it",
                "Join it to its fan, or give it ductPowerDb in a ventilation rule.");
    }

    private void data(List<Node> nodes) {
        warn(
                "air-flow-implausible",
                indices(nodes, node -> node.is(DuctPart.Kind.TERMINAL) && AirFlows.isImplausible(node)),
                "its air flow cannot pass its neck, and is ignored",
                "Check the unit of the flow, or give airFlowLPerS in a ventilation rule.");
        Map<Integer, PowerEstimate> fans = new TreeMap<>();
        outcome.plants.forEach(plant -> fans.putAll(plant.fans));
        fans.forEach((fan, estimate) -> {
            PartData data = outcome.design.data(fan);
            if (data.ductPower == null) {
                warn(
                        "fan-without-duct-power",
                        List.of(fan),
                        "its power into each duct is estimated at "
                                + PowerEstimate.text(
                                        estimate.dbA().quietest(),
                                        estimate.dbA().loudest()) + ", after VDI 2081 Eq. 13",
                        "Give ductPowerDb in an equipment rule.");
            } else if (data.hasStandardDuctPower()) {
                warn(
                        "duct-power-from-model",
                        List.of(fan),
                        "its standard sound data are taken for its power into each duct too. The uncertainty reaches up to what is usual for its duty",
                        "If they are only for its casing, the ducts are much louder: give ductPowerDb in an equipment rule.");
            }
        });
    }

    /** The parts whose link to the one before has two outlets, two inlets, or the direction that fewer of the system's have. */
    private Stream<Integer> againstFlow(DuctSystem system) {
        List<Integer> away = new ArrayList<>();
        List<Integer> toward = new ArrayList<>();
        List<Integer> contrary = new ArrayList<>();
        for (Node node : system.nodes) {
            DuctNetwork.Flow flow = !node.owned
                    ? DuctNetwork.Flow.UNKNOWN
                    : site.graph.flow(node.parent == null ? system.fan : node.parent.index, node.index);
            if (flow != DuctNetwork.Flow.UNKNOWN) {
                (flow == null ? toward : flow == DuctNetwork.Flow.FORWARD ? away : contrary).add(node.index);
            }
        }
        DuctPart.Air air = system.first().part.traits().air();
        boolean supplies = air.servesRooms() ? air == DuctPart.Air.SUPPLY : away.size() >= toward.size();
        return Stream.concat(
                contrary.stream(), (system.fan < 0 ? List.<Integer>of() : supplies ? toward : away).stream());
    }

    private static List<Integer> indices(List<Node> nodes, Predicate<Node> wanted) {
        return nodes.stream().filter(wanted).map(node -> node.index).toList();
    }

    private void warn(String code, List<Integer> parts, String finding, String remedy) {
        report(code, parts, finding, remedy, List.of(), "");
    }

    /** With rooms that have a limit, it is a gap in those. One that an answer can settle takes no reason: the {@link Outcome} has that. */
    private void report(
            String code, List<Integer> parts, String finding, String remedy, List<Integer> near, String reason) {
        if (parts.isEmpty()) {
            return;
        }
        List<Integer> rooms = near.stream()
                .distinct()
                .sorted()
                .filter(room -> site.limits.all().get(room).isPresent())
                .toList();
        String names = Words.quoted(
                parts.stream()
                        .map(part -> site.part(part).identity().label())
                        .distinct()
                        .toList(),
                NAMES_SHOWN);
        String effect = rooms.isEmpty()
                ? ""
                : " " + Words.count(rooms.size(), "room") + " cannot pass: " + site.roomNames(rooms, NAMES_SHOWN) + ".";
        Diagnostic diagnostic = new Diagnostic(
                rooms.isEmpty() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.GAP,
                code,
                site.part(parts.get(0)).identity().globalId(),
                (parts.size() == 1
                                ? "Ventilation element " + names
                                : "Each of " + parts.size() + " ventilation elements, " + names)
                        + ": " + finding + "." + effect,
                remedy);
        all.add(diagnostic);
        for (int room : rooms) {
            byRoom.computeIfAbsent(room, unused -> new ArrayList<>()).add(diagnostic);
            if (!reason.isEmpty()) {
                reasons.putIfAbsent(room, reason);
            }
        }
    }
}
