package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.building.Box;
import org.raincheck.building.BoxTree;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;

/** Which rooms count as near a source: their levels are firmer, and what is missing about it keeps them from passing. */
final class Neighbourhoods {
    /** How many junctions away a source counts as near. Machines are louder than pipes and sanitary ware. */
    private static final int JUNCTIONS_FROM_MACHINE = 2;

    private static final int JUNCTIONS_FROM_WATER = 1;

    /** For a source, or a room, that is joined to nothing. */
    static final double NEAR_M = 5;

    private final Structure structure;
    private final List<Room> rooms;
    private final List<List<Structure.Junction>> junctionsOf = new ArrayList<>();
    private final List<BitSet> adjoining = new ArrayList<>();

    private final BoxTree byPlace;

    Neighbourhoods(Structure structure, List<Room> rooms) {
        this.structure = structure;
        this.rooms = rooms;
        structure.plates().forEach(plate -> junctionsOf.add(new ArrayList<>()));
        rooms.forEach(room -> adjoining.add(new BitSet()));
        this.byPlace = new BoxTree(rooms.stream().map(Room::bounds).toList());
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

    /** The rooms within {@link #NEAR_M} of a spot. */
    BitSet around(FixingPoint spot) {
        BitSet near = new BitSet();
        Box box = spot.box() != null || spot.room() < 0
                ? spot.box()
                : rooms.get(spot.room()).bounds();
        if (box != null) {
            IntStream.of(byPlace.touching(box.grown(NEAR_M))).forEach(near::set);
        }
        return near;
    }
}
