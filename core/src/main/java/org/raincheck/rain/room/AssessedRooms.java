package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.raincheck.assembly.AssemblyRule;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.Rating;
import org.raincheck.base.Progress;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;
import org.raincheck.rain.RainCalculator;

/** A building's rooms as they were assessed for rain, and which types of element bear on each. Rooms are known by their index. */
public final class AssessedRooms {
    private final BuildingBrief building;
    private final RoomRain rain;
    private final List<RoomBrief> briefs = new ArrayList<>();
    private final List<RainResult> results = new ArrayList<>();
    private final Map<CoverType, Set<Integer>> roomsByType = new HashMap<>();
    private final Map<Identity, Set<Integer>> roomsByElement = new HashMap<>();

    public AssessedRooms(BuildingBrief building, RainCalculator calculator, Progress progress) {
        this.building = building;
        this.rain = new RoomRain(building, calculator);
        for (RoomBrief room : building.rooms()) {
            int index = results.size();
            progress.report("Rain noise", (double) index / building.rooms().size());
            briefs.add(rain.withGuesses(room));
            results.add(rain.assess(briefs.get(index)));
            for (WettedArea area : rain.areas(room.room())) {
                for (StackItem item : area.stack()) {
                    roomsByType
                            .computeIfAbsent(rain.types().of(item.element()), unused -> new TreeSet<>())
                            .add(index);
                    roomsByElement
                            .computeIfAbsent(item.element().identity(), unused -> new HashSet<>())
                            .add(index);
                }
            }
        }
    }

    public BuildingBrief building() {
        return building;
    }

    public RoomRain rain() {
        return rain;
    }

    public RoomBrief brief(int room) {
        return briefs.get(room);
    }

    public List<RainResult> results() {
        return results;
    }

    public Rating rating(int room) {
        return results.get(room).rating();
    }

    /** Those that it bears on and that have both a level and a limit, the one with the least to spare first. */
    public List<Integer> judgedUnder(CoverType type) {
        return roomsByType.getOrDefault(type, Set.of()).stream()
                .filter(room -> Double.isFinite(rating(room).spareDb()))
                .sorted(Comparator.comparingDouble(room -> rating(room).spareDb()))
                .toList();
    }

    /** Every room whose rain noise passes through any of these elements. */
    public List<Integer> under(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> roomsByElement.getOrDefault(element.identity(), Set.of()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The rooms as they would be with these rules last in the settings. */
    public RoomRain trying(Map<Identity, AssemblyRule> rules) {
        return rain.with(rain.assemblies().trying(rules));
    }

    /** A room's rating in such a trial. A rule can also mend a gap, such as an unusable input property. */
    public Rating rating(int room, RoomRain trial) {
        return trial.assess(trial.withGuesses(building.rooms().get(room))).rating();
    }

    /** Whether the type is one of the area's stack. */
    public boolean passesThrough(WettedArea area, CoverType type) {
        return area.stack().stream()
                .anyMatch(item -> rain.types().of(item.element()).equals(type));
    }

    public CoverType topOf(WettedArea area) {
        return rain.types().of(area.stack().get(0).element());
    }
}
