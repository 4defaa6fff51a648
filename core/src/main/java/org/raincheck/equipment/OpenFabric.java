package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assembly.AssemblyRule;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Identity;
import org.raincheck.building.Structure;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.equipment.fabric.Ceilings;
import org.raincheck.equipment.fabric.ElementLayers;
import org.raincheck.equipment.fabric.FabricReading;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.settings.SettingsEdit;

/**
 * Each type of wall, floor, roof or ceiling whose layers are a guess. An answer about one type needs the building solved
 * again, so only the weightiest walls and floors have a question each, and the others share one.
 */
record OpenFabric(AssessedSources sources, Fabrics fabrics) implements OpenInputs {

    /** The plates, times the sources, times the types that are asked about: some seconds of work. */
    private static final int MOST_WORK = 100_000;

    /** The likeliest first. */
    private static final List<Map.Entry<String, String>> CEILINGS = List.of(
            Map.entry("Mineral fibre tiles", "ceiling-tile:15"),
            Map.entry("Plasterboard", "plasterboard:12.5"),
            Map.entry("Open: slats, mesh or rafts", AssemblyRule.NOTHING));

    private static final String EVIDENCE = "The model does not say, and equipment noise travels through them.";

    @Override
    public List<Input> bearingOn(
            List<Integer> unsettled,
            Function<List<Map<Integer, AssessedSources.Trial>>, List<Integer>> worthTrying,
            int most) {
        List<Input> inputs = new ArrayList<>();
        List<Solution> solutions = sources.site().solutions();
        if (solutions.size() > 1) {
            List<Map<Integer, AssessedSources.Trial>> together = solutions.stream()
                    .map(known -> sources.triedWithAll(
                            unsettled,
                            emitter -> emitter.through(
                                    solution -> solution.tightest().equals(known.tightest()) ? solution : null)))
                    .toList();
            inputs.addAll(wallsAndFloors(worthTrying.apply(together), together, most));
        }
        // These too need the building solved again, so they wait until the sources that matter have their data.
        List<Integer> rooms = unsettled.stream()
                .filter(room -> sources.levels().get(room).parts().stream()
                        .noneMatch(part -> part.emitter().source().range().isOpen()
                                && sources.levels().get(room).share(part, RoomLevels.Measure.LOUDEST) >= 1))
                .toList();
        Stream.concat(roofs(rooms), ceilings(rooms)).limit(most).forEach(input -> inputs.add(input.get()));
        return inputs;
    }

    private List<Input> wallsAndFloors(
            List<Integer> rooms, List<Map<Integer, AssessedSources.Trial>> together, int most) {
        if (rooms.isEmpty()) {
            return List.of();
        }
        List<List<ElementLayers>> types = byType(plates().open().stream());
        Map<Identity, Double> weights = weights(rooms);
        types.sort(Comparator.comparingDouble(type -> -type.stream()
                .mapToDouble(layers -> weights.getOrDefault(layers.element(), 0.0))
                .sum()));
        int groups = (int) Math.min(Math.min(most, types.size()), MOST_WORK / sources.work(rooms));
        if (groups <= 1) {
            GuessedElements all = new GuessedElements(plates().open(), false, plates().all());
            List<FabricReading> readings = all.readings();
            return List.of(input(all, rooms, reading -> together.get(readings.indexOf(reading))));
        }
        List<List<ElementLayers>> asked = new ArrayList<>(types.subList(0, groups - 1));
        asked.add(types.subList(groups - 1, types.size()).stream()
                .flatMap(List::stream)
                .toList());
        return asked.stream().map(some -> input(some, false, rooms)).toList();
    }

    /** For each element, the area that it shows to these rooms and to those of their sources. */
    private Map<Identity, Double> weights(List<Integer> rooms) {
        Set<Integer> wanted = new HashSet<>(rooms);
        for (int room : rooms) {
            sources.levels().get(room).parts().get(0).emitter().spots().forEach(spot -> wanted.add(spot.room()));
        }
        Map<Identity, Double> areasM2 = new HashMap<>();
        for (Structure.Plate plate : sources.site().structure().plates()) {
            double areaM2 = plate.facings().stream()
                    .filter(facing -> wanted.contains(facing.room()))
                    .mapToDouble(Structure.Facing::areaM2)
                    .sum();
            plate.stack().forEach(item -> areasM2.merge(item.element().identity(), areaM2, Double::sum));
        }
        return areasM2;
    }

    /** Those that may carry a source, or that lie between one and a room. */
    private Stream<Supplier<Input>> roofs(List<Integer> rooms) {
        Stream<ElementLayers> used = spots(rooms)
                .flatMap(spot -> Stream.concat(
                        spot.carriers().map(Structure.Nearby::plate),
                        spot.casings().stream().map(FixingPoint.Casing::plate)))
                .flatMap(plate -> plates().openRoofsIn(plate).stream())
                .distinct();
        return byType(used).stream().map(type -> () -> input(type, true, rooms));
    }

    /** Those that hide a source, or the floor or roof that carries one. */
    private Stream<Supplier<Input>> ceilings(List<Integer> rooms) {
        Ceilings ceilings = sources.site().ceilings();
        Map<String, List<Identity>> types = spots(rooms)
                .flatMap(this::roomsBelow)
                .filter(room -> room >= 0)
                .flatMap(room -> ceilings.guessedIn(room).stream())
                .distinct()
                .collect(Collectors.groupingBy(TypeNames::of, LinkedHashMap::new, Collectors.toList()));
        return types.values().stream().map(type -> () -> ceiling(type, rooms));
    }

    private Stream<Integer> roomsBelow(FixingPoint spot) {
        boolean hidden = spot.room() >= 0
                && Optional.ofNullable(spot.box())
                        .flatMap(box -> sources.site().ceilings().below(box, spot.room()))
                        .isPresent();
        return Stream.concat(
                Stream.of(hidden ? spot.room() : -1), spot.carriers().map(sources.site()::roomBelow));
    }

    private Input ceiling(List<Identity> type, List<Integer> rooms) {
        Ceilings ceilings = sources.site().ceilings();
        List<Answer> answers = new ArrayList<>();
        for (Map.Entry<String, String> make : CEILINGS) {
            List<Layer> layers = make.getValue().equals(AssemblyRule.NOTHING)
                    ? List.of()
                    : LayerSyntax.parseAll(make.getValue(), Catalogue.standard());
            List<Identity> all = Stream.concat(plates().all().stream(), ceilings.all().stream())
                    .toList();
            answers.add(new Answer(
                    make.getKey(),
                    make.getValue(),
                    answers.isEmpty(),
                    () -> List.of(
                            new SettingsEdit("assemblies", Matches.of(type, all), Map.of("layers", make.getValue()))),
                    trials(rooms, plates(), ceilings.settled(Set.copyOf(type), layers))));
        }
        return new Input(
                "ceiling-below-source:" + TypeNames.of(type.get(0)),
                "What are the ceilings " + OpenInputs.named(type) + " made of?",
                "element",
                EVIDENCE,
                type,
                rooms,
                answers);
    }

    private Input input(List<ElementLayers> some, boolean roofs, List<Integer> rooms) {
        return input(
                new GuessedElements(some, roofs, plates().all()),
                rooms,
                reading -> trials(
                        rooms, plates().settled(some, reading), sources.site().ceilings()));
    }

    private static Input input(
            GuessedElements guessed,
            List<Integer> rooms,
            Function<FabricReading, Map<Integer, AssessedSources.Trial>> trials) {
        return new Input(
                guessed.id(),
                guessed.question(),
                "element",
                EVIDENCE + " If they differ from each other, give each its layers under assemblies in the settings.",
                guessed.elements(),
                rooms,
                guessed.readings().stream()
                        .map(reading -> new Answer(
                                guessed.answer(reading),
                                guessed.detail(reading),
                                reading == FabricReading.LIKELIEST,
                                () -> guessed.edits(reading),
                                trials.apply(reading)))
                        .toList());
    }

    private Map<Integer, AssessedSources.Trial> trials(List<Integer> rooms, PlateReader plates, Ceilings ceilings) {
        EquipmentContext site = sources.site().with(fabrics.solutions(plates, ceilings), ceilings);
        return sources.triedWithAll(
                rooms, emitter -> emitter.with(emitter.source().range(), site));
    }

    private Stream<FixingPoint> spots(List<Integer> rooms) {
        return sources.reaching(rooms).stream().flatMap(emitter -> emitter.spots().stream());
    }

    private static List<List<ElementLayers>> byType(Stream<ElementLayers> elements) {
        return new ArrayList<>(elements.collect(Collectors.groupingBy(
                        layers -> List.of(TypeNames.of(layers.element()), layers.wall()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private PlateReader plates() {
        return fabrics.common().plates();
    }
}
