package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.spectrum.Bands;

/** Where one watt goes that is put into one node of a {@link Fabric}. */
public final class Transfer {
    private final float[] shares;
    private final Map<Integer, List<Way>> ways = new HashMap<>();

    /** A chain of nodes from the source to the last one before a room, and the part of the power that takes it. */
    public static final class Way {
        private final List<Integer> route;
        private final float[] shares = new float[Bands.COUNT];

        private Way(List<Integer> route) {
            this.route = route;
        }

        public List<Integer> route() {
            return route;
        }

        public double share(int band) {
            return shares[band];
        }

        void add(int band, double share) {
            shares[band] += (float) share;
        }
    }

    Transfer(int roomCount) {
        shares = new float[roomCount * Bands.COUNT];
    }

    /** The part of the power that a room absorbs. */
    public double share(int room, int band) {
        return shares[room * Bands.COUNT + band];
    }

    /** Whether any path leads to a room. */
    public boolean reaches(int room) {
        return share(room, 0) > 0;
    }

    /** The ways that make up a room's share. They are kept for the nearer rooms alone. */
    public List<Way> ways(int room) {
        return ways.getOrDefault(room, List.of());
    }

    void add(int room, int band, double share) {
        shares[room * Bands.COUNT + band] += (float) share;
    }

    Way newWay(int room, List<Integer> route) {
        Way way = new Way(route);
        ways.computeIfAbsent(room, unused -> new ArrayList<>()).add(way);
        return way;
    }
}
