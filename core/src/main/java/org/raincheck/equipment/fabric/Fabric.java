package org.raincheck.equipment.fabric;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.raincheck.building.Structure;
import org.raincheck.spectrum.Spectrum;

/**
 * All that the propagation depends on: equal fabrics share one solution. Its nodes are the panels, then the rooms.
 * The structure's plates come first among the panels, and then the twin leaves of framed ones.
 *
 * @param absorptionM2 of each room
 */
public record Fabric(
        List<Panel> panels,
        List<Structure.Junction> junctions,
        List<Radiator> radiators,
        List<Link> links,
        List<Spectrum> absorptionM2,
        Map<Integer, Tie> ties) {
    /** Without double leaves. */
    public Fabric(
            List<Panel> panels,
            List<Structure.Junction> junctions,
            List<Radiator> radiators,
            List<Link> links,
            List<Spectrum> absorptionM2) {
        this(panels, junctions, radiators, links, absorptionM2, Map.of());
    }

    /** The studs that join a panel to its twin leaf, with the coupling loss factor toward that. */
    public record Tie(int twin, Spectrum lossFactor) {}

    /** A plate's panel and its twin, both of which meet its junctions. */
    public List<Integer> leavesOf(int plate) {
        Tie tie = ties.get(plate);
        return tie == null ? List.of(plate) : List.of(plate, tie.twin());
    }

    /**
     * The part of a panel that faces a room.
     *
     * @param lining the part of its radiation that a lining or a floating floor lets through
     */
    public record Radiator(int panel, int room, double areaM2, Spectrum lining) {}

    /**
     * A way for airborne sound that needs no resonance: an opening, a door, or the mass law of a wall.
     *
     * @param openAreaM2 area times transmission coefficient
     */
    public record Link(int room, int otherRoom, Spectrum openAreaM2) {}

    /** With more ways between its rooms. */
    public Fabric with(List<Link> further) {
        return new Fabric(
                panels,
                junctions,
                radiators,
                Stream.concat(links.stream(), further.stream()).toList(),
                absorptionM2,
                ties);
    }

    public int roomCount() {
        return absorptionM2.size();
    }

    public int nodeOfRoom(int room) {
        return panels.size() + room;
    }
}
