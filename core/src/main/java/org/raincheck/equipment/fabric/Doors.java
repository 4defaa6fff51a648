package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.Structure;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The doors, glazing and open boundaries between rooms. */
public final class Doors {
    /** Estimates for an unsealed door and for single glazing, of 10 kg/m², up to what leaks allow. */
    public static final Spectrum UNRATED_DOOR = massLaw(10, 20);

    private static final Spectrum UNRATED_GLAZING = massLaw(10, 28);

    /** Where glazing fills all but this share of an opening, the rest is its frame. */
    private static final double LEAST_OPEN_SHARE = 0.1;

    private Doors() {}

    /** The rooms and their sides are in the building's order. */
    public static List<Fabric.Link> between(
            List<Room> rooms, List<List<RoomSide>> sides, Structure structure, SoundReductions reductions) {
        Map<Identity, Integer> indices = new HashMap<>();
        for (int room = 0; room < rooms.size(); room++) {
            indices.put(rooms.get(room).identity(), room);
        }
        List<Fabric.Link> links = new ArrayList<>();
        Map<List<Integer>, Double> glazedM2 = new HashMap<>();
        for (int room = 0; room < rooms.size(); room++) {
            for (RoomSide side : sides.get(room)) {
                int other = indices.getOrDefault(side.neighbour(), -1);
                Element.Kind kind = side.stack().get(0).element().kind();
                boolean glazed = kind == Element.Kind.GLAZING || kind == Element.Kind.PANEL;
                if (other > room && (glazed || kind == Element.Kind.DOOR)) {
                    // A door that has a rating has seals, and so the shape of a pane.
                    Spectrum passing = reductions
                            .of(side.stack().subList(0, 1))
                            .map(stated -> stated.transmission(UNRATED_GLAZING))
                            .orElse(glazed ? UNRATED_GLAZING : UNRATED_DOOR);
                    links.add(new Fabric.Link(room, other, passing.times(side.areaM2())));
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
        return links;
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
