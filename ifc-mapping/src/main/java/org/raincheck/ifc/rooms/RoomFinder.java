package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Room;
import org.raincheck.building.Sides;
import org.raincheck.building.Storey;
import org.raincheck.building.Structure;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;
import org.raincheck.text.NameMeanings;

/** Makes a room of every space in a model, and finds those of the floors that have none. */
public final class RoomFinder {
    private final Workers workers;
    private final Compass compass;
    private final Storeys storeys;
    private final ElementIndex elements;
    private final List<Space> spaces;
    private final BodyIndex<SightTarget> spaceIndex;
    private final List<FoundSpace> found;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Room> rooms = new ArrayList<>();

    public RoomFinder(Model model, Progress progress) {
        NameMeanings names = new NameMeanings(() -> WordLists.SPACES);
        this.workers = new Workers(progress);
        this.compass = new Compass(model.northRad());
        this.storeys = new Storeys(model);
        List<Space> drawn =
                workers.map("Measuring rooms", model.products("IfcSpace"), space -> new Space(space, names, storeys));
        this.elements = new ElementIndex(model, storeys, workers);
        this.spaces = PartialSpaces.merged(drawn, elements);
        new SpacePlaces(spaces, new BodyIndex<>(bodiesOf(spaces)), storeys, elements).markOffStorey();
        BodyIndex<SightTarget> placed = new BodyIndex<>(bodiesOf(spaces));
        markGrossVolumesAndOverlaps(placed);
        this.found = findRooms(model, placed);
        spaces.addAll(workers.map("Measuring rooms", found, Space::new));
        this.spaceIndex = found.isEmpty() ? placed : new BodyIndex<>(bodiesOf(spaces));
        Map<Space, RoofCover> covers = survey();
        for (Space space : spaces) {
            rooms.add(space.toRoom(covers.getOrDefault(space, RoofCover.NONE)));
        }
        rooms.sort(RoomOrder.BY_STOREY_AND_NAME);
    }

    /** Starts loading the word lists, for a caller that is about to keep only one core busy. */
    public static void prepare() {
        Workers.prepare("words", WordLists::load);
    }

    /** In this order, since a gross volume overlaps no room. */
    private void markGrossVolumesAndOverlaps(BodyIndex<SightTarget> placed) {
        List<Boolean> wrapping =
                workers.map("Sorting spaces", spaces, space -> GrossVolumes.wrapsOthers(space, placed));
        for (int i = 0; i < spaces.size(); i++) {
            if (wrapping.get(i)) {
                spaces.get(i).markGrossVolume();
            }
        }
        SpacePlaces places = new SpacePlaces(spaces, placed, storeys, elements);
        List<List<Diagnostic>> overlaps = workers.map("Sorting spaces", spaces, places::overlapsOf);
        for (int i = 0; i < spaces.size(); i++) {
            overlaps.get(i).forEach(spaces.get(i)::note);
        }
    }

    private List<FoundSpace> findRooms(Model model, BodyIndex<SightTarget> placed) {
        List<Space> own = spaces.stream()
                .filter(space -> space.kind() != Room.Kind.GROSS_VOLUME)
                .toList();
        Map<Double, List<Body<SightTarget>>> levels = FloorLevels.of(elements);
        if (!own.isEmpty()) {
            levels.entrySet()
                    .removeIf(level -> !workers.map(
                                    "Sorting spaces",
                                    level.getValue(),
                                    slab -> FloorLevels.hasBareFloor(level.getKey(), slab, elements, placed))
                            .contains(true));
        }
        if (own.isEmpty() ? !spaces.isEmpty() || isStructural(model) : levels.isEmpty()) {
            return List.of();
        }
        EnclosureFinder finder = new EnclosureFinder(elements, storeys, own);
        finder.search(levels);
        List<FoundSpace> enclosed = finder.found(model);
        if (!enclosed.isEmpty()) {
            diagnostics.add(SpaceDiagnostics.roomsFound(
                    enclosed.size(),
                    enclosed.stream()
                            .map(room -> room.storey().name())
                            .distinct()
                            .toList()));
        }
        diagnostics.addAll(finder.diagnostics());
        return enclosed;
    }

    /** An engineer's model has cores and basements, but not the partitions that make the rooms. */
    private static boolean isStructural(Model model) {
        ToIntFunction<List<String>> count = classes ->
                classes.stream().mapToInt(name -> model.products(name).size()).sum();
        return count.applyAsInt(List.of("IfcDoor", "IfcWindow", "IfcCurtainWall")) == 0
                && count.applyAsInt(List.of(
                                "IfcBeam", "IfcColumn", "IfcMember", "IfcFooting", "IfcPile", "IfcReinforcingElement"))
                        > count.applyAsInt(List.of("IfcWall"));
    }

    private static List<Body<SightTarget>> bodiesOf(List<Space> spaces) {
        List<Body<SightTarget>> bodies = new ArrayList<>();
        for (Space space : spaces) {
            if (space.body() != null) {
                bodies.add(space.body());
            }
        }
        return bodies;
    }

    /** A space shields those below only if it has a roof itself, so those under one that has none are done again. */
    private Map<Space, RoofCover> survey() {
        Map<Space, RoofCover> covers = new HashMap<>();
        List<Space> due = spaces;
        while (!due.isEmpty()) {
            List<RoofCover> surveyed = workers.map("Finding roofs", due, this::coverOf);
            Set<Space> opened = new HashSet<>();
            for (int i = 0; i < due.size(); i++) {
                Space space = due.get(i);
                covers.put(space, surveyed.get(i));
                if (space.markOpen(surveyed.get(i).openShare())) {
                    opened.add(space);
                }
            }
            due = new ArrayList<>();
            for (Space space : spaces) {
                if (!Collections.disjoint(
                        opened, covers.getOrDefault(space, RoofCover.NONE).reliesOn())) {
                    due.add(space);
                }
            }
        }
        return covers;
    }

    private RoofCover coverOf(Space space) {
        Body<SightTarget> body = space.body();
        return body == null || space.kind() == Room.Kind.GROSS_VOLUME || space.kind() == Room.Kind.OPEN_AIR
                ? RoofCover.NONE
                : new RoofSurvey(space, body, elements, spaceIndex).run(compass);
    }

    public List<Storey> storeys() {
        return storeys.all();
    }

    /** By storey, then by name. */
    public List<Room> rooms() {
        return List.copyOf(rooms);
    }

    public List<FoundSpace> found() {
        return found;
    }

    /** About elements and floors, not about single rooms. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(elements.diagnostics());
        all.addAll(elements.unreadableRoofs().diagnostics());
        return all;
    }

    /** Does its work on first use, and is safe to call from several threads. */
    public Sides sides() {
        return new SideCache(spaces, spaceIndex, elements, compass);
    }

    /** Cuts the walls and slabs into plates, anew on each call. */
    public Structure structure() {
        return WallsAndSlabs.of(elements, rooms());
    }
}
