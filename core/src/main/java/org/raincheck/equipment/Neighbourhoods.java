package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.building.Box;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;

/** Which rooms count as near a source: their levels are firmer, and what is missing about it keeps them from passing. */
final class Neighbourhoods {
    /** How many junctions away a source counts as near. Machines are louder than pipes and sanitary ware. */
    private static final int JUNCTIONS_FROM_MACHINE = 2;

    private static final int JUNCTIONS_FROM_WATER = 1;

    /** For a source, or a room, that is joined to nothing. */
    static final double NEAR_M = 5;

    /** Rooms are found by a grid, so that no source has to look at all of them. */
    private static final double SQUARE_M = 20;

    private static final double LARGEST_IN_GRID_M = 200;

    private final Structure structure;
    private final List<Room> rooms;
    private final List<List<Structure.Junction>> junctionsOf = new ArrayList<>();
    private final List<BitSet> adjoining = new ArrayList<>();

    private final Map<List<Long>, List<Integer>> bySquare = new HashMap<>();
    private final List<Integer> huge = new ArrayList<>();

    Neighbourhoods(Structure structure, List<Room> rooms) {
        this.structure = structure;
        this.rooms = rooms;
        structure.plates().forEach(plate -> junctionsOf.add(new ArrayList<>()));
        rooms.forEach(room -> adjoining.add(new BitSet()));
        for (int room = 0; room < rooms.size(); room++) {
            Box bounds = rooms.get(room).bounds();
            List<List<Long>> squares = bounds == null ? List.of() : squares(bounds);
            for (List<Long> square : squares) {
                bySquare.computeIfAbsent(square, unused -> new ArrayList<>()).add(room);
            }
            if (bounds != null && squares.isEmpty()) {
                huge.add(room);
            }
        }
        for (Structure.Junction junction : structure.junctions()) {
            junction.arms().forEach(arm -> junctionsOf.get(arm.plate()).add(junction));
        }
        for (Structure.Plate plate : structure.plates()) {
            for (Structure.Facing facing : plate.facings()) {
                plate.facings().forEach(other -> adjoining.get(facing.room()).set(other.room()));
            }
        }
        for (Structure.Opening opening : structure.openings()) {
            adjoining.get(opening.room()).set(opening.otherRoom());
            adjoining.get(opening.otherRoom()).set(opening.room());
        }
    }

    /**
     * Its own room and those beside it, and the rooms that face its support or a plate within one junction of it; two
     * junctions for a machine.
     */
    BitSet of(Source source, List<FixingPoint> spots) {
        BitSet near = new BitSet();
        BitSet plates = new BitSet();
        for (FixingPoint spot : spots) {
            if (spot.room() >= 0) {
                near.set(spot.room());
                near.or(adjoining.get(spot.room()));
            }
            spot.carriers().forEach(support -> plates.set(support.plate()));
            if (spot.supports().isEmpty()
                    || junctionsOf.get(spot.support(null).plate()).isEmpty()) {
                near.or(around(spot));
            }
        }
        for (int step = source.kind().carriesWater() ? JUNCTIONS_FROM_WATER : JUNCTIONS_FROM_MACHINE;
                step > 0;
                step--) {
            for (int plate : plates.stream().toArray()) {
                junctionsOf.get(plate).forEach(junction -> junction.arms().forEach(arm -> plates.set(arm.plate())));
            }
        }
        plates.stream()
                .forEach(plate -> structure.plates().get(plate).facings().forEach(facing -> near.set(facing.room())));
        return near;
    }

    /** The squares of a grid in plan that a box meets; none if they are too many. */
    private static List<List<Long>> squares(Box box) {
        List<List<Long>> squares = new ArrayList<>();
        if (Math.max(box.max().xM() - box.min().xM(), box.max().yM() - box.min().yM()) <= LARGEST_IN_GRID_M) {
            for (long x = square(box.min().xM()); x <= square(box.max().xM()); x++) {
                for (long y = square(box.min().yM()); y <= square(box.max().yM()); y++) {
                    squares.add(List.of(x, y));
                }
            }
        }
        return squares;
    }

    private static int square(double atM) {
        return (int) Math.floor(atM / SQUARE_M);
    }

    /** The rooms within {@link #NEAR_M} of a spot. */
    BitSet around(FixingPoint spot) {
        BitSet near = new BitSet();
        Box box = spot.box() != null || spot.room() < 0
                ? spot.box()
                : rooms.get(spot.room()).bounds();
        if (box != null) {
            Box reach = box.grown(NEAR_M);
            List<List<Long>> squares = squares(reach);
            IntStream candidates = squares.isEmpty()
                    ? IntStream.range(0, rooms.size())
                    : Stream.concat(
                                    huge.stream(),
                                    squares.stream()
                                            .flatMap(square -> bySquare.getOrDefault(square, List.of()).stream()))
                            .mapToInt(room -> room);
            candidates
                    .filter(room -> Optional.ofNullable(rooms.get(room).bounds())
                            .filter(reach::touches)
                            .isPresent())
                    .forEach(near::set);
        }
        return near;
    }
}
