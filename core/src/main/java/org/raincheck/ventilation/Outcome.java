package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;

/** The ventilation noise of the whole building under one design. A trial works out again only the plants that it changes. */
final class Outcome {
    static final String NO_FAN = "the fan of its air terminals is unknown";

    final Design design;
    final List<Plant> plants;

    private final Map<Integer, List<Plant>> plantsByRoom = new HashMap<>();
    private final Map<Integer, Optional<RoomSound>> sounds = new ConcurrentHashMap<>();
    private final Set<Integer> unfedRooms = new HashSet<>();

    Outcome(Design design) {
        this(
                design,
                new Workers(Progress.NONE)
                        .map("", design.site().graph.plants(), parts -> new Plant(design, parts, null)));
    }

    private Outcome(Design design, List<Plant> plants) {
        this.design = design;
        this.plants = plants;
        for (Plant plant : plants) {
            plant.byRoom
                    .keySet()
                    .forEach(room -> plantsByRoom
                            .computeIfAbsent(room, unused -> new ArrayList<>())
                            .add(plant));
            plant.unfed.forEach(terminal ->
                    unfedRooms.add(design.site().opening(terminal.index).place().room()));
        }
    }

    Outcome with(Change change) {
        Design changed = design.with(change);
        DuctGraph graph = design.site().graph;
        Set<Integer> touched =
                change.parts().keySet().stream().map(graph::plantOf).collect(Collectors.toCollection(TreeSet::new));
        IntStream.range(0, plants.size())
                .filter(plant -> !change.ceilings().isEmpty()
                        && !Collections.disjoint(change.ceilings().keySet(), plants.get(plant).openCeilings))
                .forEach(touched::add);
        List<Plant> after = new ArrayList<>(plants);
        Iterator<Plant> redone = new Workers(Progress.NONE)
                .map(
                        "",
                        List.copyOf(touched),
                        plant -> new Plant(changed, graph.plants().get(plant), plants.get(plant)))
                .iterator();
        touched.forEach(plant -> after.set(plant, redone.next()));
        return new Outcome(changed, after);
    }

    /** Empty for a room that no duct reaches. */
    Optional<RoomSound> sound(int room) {
        return !plantsByRoom.containsKey(room)
                ? Optional.empty()
                : sounds.computeIfAbsent(
                        room,
                        unused -> Optional.of(new RoomSound(
                                        design.site(),
                                        room,
                                        design.site().room(room),
                                        plantsOf(room).stream()
                                                .flatMap(plant -> plant.byRoom.getOrDefault(room, List.of()).stream())
                                                .toList()))
                                .filter(RoomSound::isHeard));
    }

    List<Plant> plantsOf(int room) {
        return plantsByRoom.getOrDefault(room, List.of());
    }

    Plant plantOf(DuctSystem system) {
        return plants.get(design.site().graph.plantOf(system.first().index));
    }

    boolean isUnfed(int room) {
        return unfedRooms.contains(room);
    }

    Stream<DuctSystem> systems() {
        return plants.stream().flatMap(plant -> plant.systems.stream());
    }

    /** Each part once, as the system that moves its air has it. */
    Stream<Node> nodes() {
        return systems().flatMap(system -> system.nodes.stream()).filter(node -> node.owned);
    }
}
