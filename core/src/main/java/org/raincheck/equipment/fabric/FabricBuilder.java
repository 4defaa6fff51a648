package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.Structure;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** Puts the structure, its build-ups and the rooms' absorption together. */
public final class FabricBuilder {
    /** Where glazing fills all but this share of an opening, the rest is its frame. */
    private static final double LEAST_OPEN_SHARE = 0.1;

    /** Estimates for an unsealed door and for single glazing: the most that each keeps back. */
    private static final double DOOR_DB = 20;

    private static final double GLAZING_DB = 28;

    private final Structure structure;
    private final List<RoomAcoustics> rooms;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Fabric.Radiator> radiators = new ArrayList<>();
    private final Map<List<Integer>, Spectrum> links = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> glazedM2 = new HashMap<>();

    public FabricBuilder(Structure structure, List<RoomAcoustics> rooms, PlateReader reader) {
        this.structure = structure;
        this.rooms = rooms;
        structure.plates().forEach(plate -> add(plate, reader.read(plate).buildUp()));
    }

    /** Sabine's absorption area. A room without a volume takes the reference area. */
    public static Spectrum absorptionM2(RoomAcoustics room) {
        Double volumeM3 = room.room().volumeM3();
        return Spectrum.ofRatios(band -> volumeM3 == null || volumeM3 <= 0
                ? PowerBalance.REFERENCE_AREA_M2
                : 0.16 * volumeM3 / room.reverberationTimesS().get(band));
    }

    /** Takes measured values for a panel in place of the estimates; null leaves one as it is. */
    public void measured(int index, @Nullable Spectrum factorK, @Nullable Spectrum efficiency) {
        Panel panel = panels.get(index);
        panels.set(
                index,
                new Panel(
                        panel.leaf(),
                        panel.areaM2(),
                        panel.widthM(),
                        panel.framed(),
                        panel.onGround(),
                        factorK == null ? panel.measuredK() : factorK,
                        efficiency == null ? panel.measuredEfficiency() : efficiency));
    }

    /** Adds the doors and glazing between rooms. */
    public void addDoors(Function<Room, List<RoomSide>> sides) {
        Map<Identity, Integer> indices = new HashMap<>();
        for (int room = 0; room < rooms.size(); room++) {
            indices.put(rooms.get(room).room().identity(), room);
        }
        for (int room = 0; room < rooms.size(); room++) {
            for (RoomSide side : sides.apply(rooms.get(room).room())) {
                int other = indices.getOrDefault(side.neighbour(), -1);
                Element.Kind kind = side.stack().get(0).element().kind();
                boolean glazed = kind == Element.Kind.GLAZING || kind == Element.Kind.PANEL;
                if (other > room && (glazed || kind == Element.Kind.DOOR)) {
                    link(room, other, lightLeaf(glazed ? GLAZING_DB : DOOR_DB).times(side.areaM2()));
                    glazedM2.merge(List.of(room, other), glazed ? side.areaM2() : 0, Double::sum);
                }
            }
        }
    }

    public Fabric build() {
        List<Fabric.Link> all = new ArrayList<>();
        links.forEach((pair, openAreaM2) -> all.add(new Fabric.Link(pair.get(0), pair.get(1), openAreaM2)));
        for (Structure.Opening opening : structure.openings()) {
            double openM2 = opening.areaM2() - glazedM2.getOrDefault(pair(opening.room(), opening.otherRoom()), 0.0);
            if (openM2 > LEAST_OPEN_SHARE * opening.areaM2()) {
                all.add(new Fabric.Link(opening.room(), opening.otherRoom(), Spectrum.ofRatios(band -> openM2)));
            }
        }
        List<Spectrum> absorption = new ArrayList<>();
        rooms.forEach(room -> absorption.add(absorptionM2(room)));
        return new Fabric(List.copyOf(panels), structure.junctions(), List.copyOf(radiators), all, absorption);
    }

    private void add(Structure.Plate plate, LinedLeaf buildUp) {
        Panel panel = new Panel(
                buildUp.leaf(), plate.areaM2(), plate.widthM(), buildUp.framed(), plate.onGround(), null, null);
        double backM2 = 0;
        for (Structure.Facing facing : plate.facings()) {
            Spectrum lining = facing.front() ? buildUp.front() : buildUp.back();
            radiators.add(new Fabric.Radiator(panels.size(), facing.room(), facing.areaM2(), lining));
            backM2 += facing.front() ? 0 : facing.areaM2();
        }
        panels.add(panel);
        Spectrum forced = backM2 > 0 ? buildUp.forcedTransmission(panel) : Spectrum.SILENCE;
        for (Structure.Facing front : plate.facings()) {
            for (Structure.Facing back : plate.facings()) {
                if (front.front() && !back.front() && front.room() != back.room() && forced.ratio(0) > 0) {
                    link(front.room(), back.room(), forced.times(front.areaM2() * back.areaM2() / plate.areaM2()));
                }
            }
        }
    }

    private void link(int room, int other, Spectrum openAreaM2) {
        links.merge(pair(room, other), openAreaM2, Spectrum::plus);
    }

    private static List<Integer> pair(int room, int other) {
        return List.of(Math.min(room, other), Math.max(room, other));
    }

    /** The field mass law for 10 kg/m², up to what leaks allow. */
    private static Spectrum lightLeaf(double mostDb) {
        return Spectrum.ofDb(band -> -Math.min(mostDb, 20 * Math.log10(10.0 * Bands.nominalHz(band)) - 47));
    }
}
