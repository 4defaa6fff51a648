package org.raincheck.ifc.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.ifc.overlay.Facet;

/** Facets of one element that lie in about one plane, or in parallel planes close together: both faces of a plate. */
record ParallelFaces(Facet largest, List<Facet> facets) {
    /** About 1°. A facet that is turned further, as on a curved wall, tells nothing of the thickness. */
    private static final double PARALLEL_COSINE = 0.9998;

    /** A plane with less than this share of the largest one's area is a ledge or a recess, not a face. */
    private static final double LEDGE_SHARE = 0.2;

    /** Largest first. A facet joins the first group whose normal is within the angle of its own. */
    static List<ParallelFaces> of(List<Facet> facets, double toleranceDeg, double thickestM) {
        List<Facet> sorted = new ArrayList<>(facets);
        sorted.sort(Comparator.comparingDouble(facet -> -facet.areaM2()));
        double leastCosine = Math.cos(Math.toRadians(toleranceDeg));
        List<ParallelFaces> groups = new ArrayList<>();
        for (Facet facet : sorted) {
            ParallelFaces home = null;
            for (int i = 0; i < groups.size() && home == null; i++) {
                ParallelFaces group = groups.get(i);
                home = group.cosine(facet) >= leastCosine && Math.abs(group.offsetM(facet)) <= thickestM ? group : null;
            }
            if (home == null) {
                home = new ParallelFaces(facet, new ArrayList<>());
                groups.add(home);
            }
            home.facets.add(facet);
        }
        return groups;
    }

    /** The offsets of its two faces from the largest facet, along that facet's normal. Small ledges do not count. */
    double[] faceOffsetsM() {
        Map<Long, Double> areasByMm = new HashMap<>();
        for (Facet facet : facets) {
            if (cosine(facet) > PARALLEL_COSINE) {
                areasByMm.merge(Math.round(1000 * offsetM(facet)), facet.areaM2(), Double::sum);
            }
        }
        double leastM2 = LEDGE_SHARE * Collections.max(areasByMm.values());
        double[] offsets = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        areasByMm.forEach((mm, areaM2) -> {
            if (areaM2 >= leastM2) {
                offsets[0] = Math.min(offsets[0], mm / 1000.0);
                offsets[1] = Math.max(offsets[1], mm / 1000.0);
            }
        });
        return offsets;
    }

    /** A corner of the largest facet. */
    double[] origin() {
        return largest.loops().get(0);
    }

    double offsetM(Facet facet) {
        double[] corner = facet.loops().get(0);
        double[] origin = origin();
        return (corner[0] - origin[0]) * largest.normalX()
                + (corner[1] - origin[1]) * largest.normalY()
                + (corner[2] - origin[2]) * largest.normalZ();
    }

    private double cosine(Facet facet) {
        return Math.abs(facet.normalX() * largest.normalX()
                + facet.normalY() * largest.normalY()
                + facet.normalZ() * largest.normalZ());
    }
}
