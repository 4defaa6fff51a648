package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Identity;
import org.raincheck.equipment.fabric.Doors;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.SoundReductions;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.settings.Match;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Spectrum;

/** Each type of door or pane that has no rating. */
record OpenDoors(AssessedSources sources, Doors doors) implements OpenInputs {

    /** The likeliest first. The ratings are our estimates. */
    private static final List<Map.Entry<String, Integer>> DOORS = List.of(
            Map.entry("A door without seals", 20),
            Map.entry("A solid door with seals", 30),
            Map.entry("An acoustic door", 37),
            Map.entry("A heavy acoustic door", Doors.TIGHTEST_RW_DB));

    private static final List<Map.Entry<String, Integer>> PANES = List.of(
            Map.entry("Single glazing", 30),
            Map.entry("Laminated glass", 37),
            Map.entry("Two panes, far apart", Doors.TIGHTEST_RW_DB));

    @Override
    public List<Input> bearingOn(
            List<Integer> unsettled,
            Function<List<Map<Integer, AssessedSources.Trial>>, List<Integer>> worthTrying,
            int most) {
        if (doors.unrated().isEmpty()) {
            return List.of();
        }
        List<Integer> rooms = worthTrying.apply(List.of(
                trials(unsettled, solution -> List.of(solution.tightest(), solution.tightest(), solution.tightest())),
                trials(unsettled, solution -> List.of(solution.leakiest(), solution.leakiest(), solution.leakiest()))));
        Map<List<Object>, List<Doors.Unrated>> types = new LinkedHashMap<>();
        doors.unrated()
                .forEach(door -> types.computeIfAbsent(
                                List.of(Match.fold(TypeNames.of(door.element())), door.glazed()),
                                unused -> new ArrayList<>())
                        .add(door));
        return types.values().stream()
                .filter(type -> !rooms.isEmpty())
                .map(type ->
                        Map.entry(type, type.stream().mapToDouble(this::passed).sum()))
                .filter(type -> type.getValue() > 0)
                .sorted(Map.Entry.<List<Doors.Unrated>, Double>comparingByValue()
                        .reversed())
                .limit(most)
                .map(type -> input(type.getKey(), rooms))
                .toList();
    }

    /** How much sound a door may let through, by which the types are ranked. */
    private double passed(Doors.Unrated door) {
        IntToDoubleFunction level = room ->
                sources.levels().get(room).governing(RoomLevels.Measure.LOUDEST).level();
        return door.areaM2() * Math.abs(level.applyAsDouble(door.room()) - level.applyAsDouble(door.otherRoom()));
    }

    private Input input(List<Doors.Unrated> type, List<Integer> rooms) {
        boolean glazed = type.get(0).glazed();
        List<Identity> elements =
                type.stream().map(Doors.Unrated::element).distinct().toList();
        Set<Identity> own = new HashSet<>(elements);
        List<Answer> answers = new ArrayList<>();
        for (Map.Entry<String, Integer> make : glazed ? PANES : DOORS) {
            Spectrum rated = Doors.rated(make.getValue());
            List<Fabric.Link> tight = doors.further(door -> own.contains(door.element()) ? rated : Doors.TIGHTEST);
            List<Fabric.Link> usual = doors.further(door -> own.contains(door.element()) ? rated : door.likeliest());
            List<Fabric.Link> leaky = doors.further(door -> own.contains(door.element()) ? rated : door.leakiest());
            answers.add(new Answer(
                    make.getKey() + ": Rw " + make.getValue() + " dB",
                    "rwDb",
                    answers.isEmpty(),
                    () -> List.of(new SettingsEdit(
                            SoundReductions.SETTINGS_KEY,
                            Matches.of(elements, doors.all().get()),
                            Map.of("rwDb", make.getValue().toString()))),
                    trials(
                            rooms,
                            solution -> Stream.of(tight, usual, leaky)
                                    .map(solution.tightest()::with)
                                    .toList())));
        }
        String noun = glazed ? "pane" : "door";
        return new Input(
                noun + ":" + TypeNames.of(elements.get(0)),
                "How much sound " + (elements.size() == 1 ? "does the " + noun : "do the " + noun + "s") + " "
                        + OpenInputs.named(elements) + " stop?",
                noun,
                "The model gives no AcousticRating. Choose an answer only if the maker's rating is no lower.",
                elements,
                rooms,
                answers);
    }

    /** With each solution's tightest, likeliest and leakiest doors replaced. */
    private Map<Integer, AssessedSources.Trial> trials(
            List<Integer> rooms, Function<Solution, List<Propagation>> three) {
        IdentityHashMap<Solution, Solution> others = new IdentityHashMap<>();
        for (Solution solution : sources.site().solutions()) {
            List<Propagation> own = three.apply(solution);
            others.put(
                    solution,
                    new Solution(solution.built(), own.get(0), own.get(1), own.get(2), solution.enclosureSquaresDb()));
        }
        return sources.triedWithAll(rooms, emitter -> emitter.through(others::get));
    }
}
