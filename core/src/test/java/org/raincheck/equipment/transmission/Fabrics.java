package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.raincheck.building.Structure;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.equipment.fabric.ThinPlate;
import org.raincheck.spectrum.Spectrum;

/** Blocks of box rooms, with walls and floors drawn at random. */
final class Fabrics {
    static final Spectrum BARE = Spectrum.ofRatios(band -> 1);

    private final Map<List<Integer>, Integer> indices = new LinkedHashMap<>();
    private final List<Panel> panels = new ArrayList<>();
    private final List<Fabric.Radiator> radiators = new ArrayList<>();

    private Fabrics() {}

    static ThinPlate concrete(double thicknessM) {
        return ThinPlate.solid(2200, 3800, thicknessM, 0.2, 0.005);
    }

    static ThinPlate anyLeaf(Random random) {
        return ThinPlate.solid(
                500 + 1900 * random.nextDouble(),
                1500 + 2500 * random.nextDouble(),
                0.012 + 0.3 * random.nextDouble(),
                0.25,
                0.01);
    }

    /** A cube of rooms of 4 m, this many along each edge. */
    static Fabric block(int size, Supplier<ThinPlate> leaves) {
        Fabrics block = new Fabrics();
        List<int[]> corners = new ArrayList<>();
        for (int x = 0; x <= size; x++) {
            for (int y = 0; y <= size; y++) {
                for (int z = 0; z <= size; z++) {
                    corners.add(new int[] {x, y, z});
                }
            }
        }
        for (int[] at : corners) {
            for (int normal = 0; normal < 3; normal++) {
                if (at[(normal + 1) % 3] < size && at[(normal + 2) % 3] < size) {
                    block.addPanel(at, normal, size, leaves.get());
                }
            }
        }
        List<Structure.Junction> junctions = new ArrayList<>();
        for (int[] at : corners) {
            for (int axis = 0; axis < 3; axis++) {
                if (at[axis] < size) {
                    junctions.add(block.junction(at, axis));
                }
            }
        }
        List<Spectrum> absorption = Collections.nCopies(size * size * size, BARE.times(10));
        List<Fabric.Link> door = size == 1 ? List.of() : List.of(new Fabric.Link(0, 1, BARE.times(0.02)));
        return new Fabric(block.panels, junctions, block.radiators, door, absorption);
    }

    private void addPanel(int[] at, int normal, int size, ThinPlate leaf) {
        for (int step = -1; step <= 0; step++) {
            int[] room = moved(at, normal, step);
            if (room[normal] >= 0 && room[normal] < size) {
                radiators.add(
                        new Fabric.Radiator(panels.size(), (room[0] * size + room[1]) * size + room[2], 16, BARE));
            }
        }
        indices.put(List.of(at[0], at[1], at[2], normal), panels.size());
        panels.add(Panel.heavy(leaf, 4, 4));
    }

    private Structure.Junction junction(int[] at, int axis) {
        List<Structure.Arm> arms = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            int toward = (axis + 1 + quarter % 2) % 3;
            int[] corner = moved(at, toward, quarter < 2 ? 0 : -1);
            Integer panel = indices.get(List.of(corner[0], corner[1], corner[2], 3 - axis - toward));
            if (panel != null) {
                arms.add(new Structure.Arm(panel, 90 * quarter));
            }
        }
        return new Structure.Junction(arms, 4);
    }

    private static int[] moved(int[] at, int axis, int step) {
        int[] moved = at.clone();
        moved[axis] += step;
        return moved;
    }
}
