package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.raincheck.base.Once;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Building;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.Structure;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * The doors, glazing and open boundaries between rooms. A door or pane without a rating is an open input: the fabric has
 * it at its tightest, and each leakier reading adds to that.
 *
 * @param links all of them, as the fabric has them
 * @param all every element beside a room that a rule under {@code soundReductions} could pick; found on request
 */
public record Doors(List<Fabric.Link> links, List<Unrated> unrated, Supplier<List<Identity>> all) {
    /** Estimates for an unsealed door and for single glazing, of 10 kg/m², up to what leaks allow. */
    public static final Spectrum UNRATED_DOOR = massLaw(10, 20);

    private static final Spectrum UNRATED_GLAZING = massLaw(10, 28);

    /** Our estimate of the best acoustic door or glazed screen that a model may leave unrated. */
    public static final int TIGHTEST_RW_DB = 45;

    public static final Spectrum TIGHTEST = rated(TIGHTEST_RW_DB);

    /** Our estimate for a light door with a deep undercut or a small grille. */
    private static final Spectrum LEAKIEST_DOOR = massLaw(10, 15).combined(rated(20), Math::max);

    /** Where glazing fills all but this share of an opening, the rest is its frame. */
    private static final double LEAST_OPEN_SHARE = 0.1;

    /**
     * A door or pane between two rooms.
     *
     * @param likeliest the part of the sound that passes it
     * @param leakiest the most that may
     */
    public record Unrated(
            Identity element,
            boolean glazed,
            int room,
            int otherRoom,
            double areaM2,
            Spectrum likeliest,
            Spectrum leakiest) {}

    /** What the doors let through beyond their tightest, in one reading. */
    public List<Fabric.Link> further(Function<Unrated, Spectrum> reading) {
        return unrated.stream()
                .filter(door -> !reading.apply(door).equals(TIGHTEST))
                .map(door -> new Fabric.Link(
                        door.room(),
                        door.otherRoom(),
                        Spectrum.ofRatios(band ->
                                door.areaM2() * Math.max(0, reading.apply(door).ratio(band) - TIGHTEST.ratio(band)))))
                .toList();
    }

    /** The part of the sound that passes a door of this rating, which has seals and so the shape of a pane. */
    public static Spectrum rated(int rwDb) {
        return SoundReductions.weighted(rwDb).transmission(UNRATED_GLAZING);
    }

    /** The sides are those that may hold doors, for each room in the building's order. */
    public static Doors between(
            Building building, List<List<RoomSide>> sides, Structure structure, SoundReductions reductions) {
        List<Room> rooms = building.rooms();
        Map<Identity, Integer> indices = new HashMap<>();
        for (int room = 0; room < rooms.size(); room++) {
            indices.put(rooms.get(room).identity(), room);
        }
        List<Fabric.Link> links = new ArrayList<>();
        List<Unrated> unrated = new ArrayList<>();
        Map<List<Integer>, Double> glazedM2 = new HashMap<>();
        for (int room = 0; room < rooms.size(); room++) {
            for (RoomSide side : sides.get(room)) {
                int other = indices.getOrDefault(side.neighbour(), -1);
                Element.Kind kind = side.stack().get(0).element().kind();
                if (other > room && kind.isInfill()) {
                    boolean glazed = kind != Element.Kind.DOOR;
                    Optional<SoundReductions.Stated> stated =
                            reductions.of(side.stack().subList(0, 1));
                    Spectrum passing = stated.map(test -> test.transmission(UNRATED_GLAZING))
                            .orElse(TIGHTEST);
                    links.add(new Fabric.Link(room, other, passing.times(side.areaM2())));
                    if (stated.isEmpty()) {
                        unrated.add(new Unrated(
                                side.stack().get(0).element().identity(),
                                glazed,
                                room,
                                other,
                                side.areaM2(),
                                glazed ? UNRATED_GLAZING : UNRATED_DOOR,
                                glazed ? UNRATED_GLAZING : LEAKIEST_DOOR));
                    }
                    glazedM2.merge(List.of(room, other), glazed ? side.areaM2() : 0, Double::sum);
                }
            }
        }
        for (Structure.Opening opening : structure.openings()) {
            double openM2 = opening.areaM2() - glazedM2.getOrDefault(pair(opening.room(), opening.otherRoom()), 0.0);
            if (openM2 > LEAST_OPEN_SHARE * opening.areaM2()) {
                links.add(new Fabric.Link(opening.room(), opening.otherRoom(), Spectrum.ofRatios(band -> openM2)));
            }
        }
        return new Doors(links, unrated, new Once<>(() -> betweenRooms(building)));
    }

    private static List<Identity> betweenRooms(Building building) {
        return new Workers(Progress.NONE)
                .map("", building.rooms(), building.sides()).stream()
                        .flatMap(List::stream)
                        .filter(side -> side.neighbour() != null)
                        .flatMap(side -> side.stack().stream())
                        .map(item -> item.element().identity())
                        .toList();
    }

    /** The transmission coefficient by the field mass law, down to a limit. */
    static Spectrum massLaw(double massKgM2, double mostDb) {
        return Spectrum.ofDb(band ->
                -Math.max(0, Math.min(mostDb, 20 * Math.log10(massKgM2 * Bands.nominalHz(band)) - 47)));
    }

    static List<Integer> pair(int room, int other) {
        return List.of(Math.min(room, other), Math.max(room, other));
    }
}
