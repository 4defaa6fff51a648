package org.raincheck.ifc.geometry;

import java.util.List;

/** Tells whether faces enclose a volume, which exporters often declare wrongly in either direction. */
final class Closure {
    private static final double CELLS_PER_M = 1e5;

    private Closure() {}

    /** The first test forgives faces that are wound wrongly, and the second T-junctions and small gaps. */
    static boolean isClosed(List<Face> faces) {
        return faces.size() >= 4 && (edgesPairUp(faces) || (normalsCancel(faces) && momentsBalance(faces)));
    }

    /** The hashes of edges that occur an even number of times cancel out. */
    private static boolean edgesPairUp(List<Face> faces) {
        long unpaired = 0;
        for (Face face : faces) {
            for (double[] loop : face.loops()) {
                long from = hash(loop, loop.length - 3);
                for (int i = 0; i < loop.length; i += 3) {
                    long to = hash(loop, i);
                    unpaired ^= from == to ? 0 : mix(from + to);
                    from = to;
                }
            }
        }
        return unpaired == 0;
    }

    private static long hash(double[] loop, int offset) {
        long hash = 1;
        for (int i = offset; i < offset + 3; i++) {
            // Off centre, so that round coordinates do not lie on the border between two cells.
            hash = mix(hash + (long) (loop[i] * CELLS_PER_M + (loop[i] < 0 ? -0.37 : 0.37)));
        }
        return hash;
    }

    private static long mix(long bits) {
        long spread = bits * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 29);
    }

    private static boolean normalsCancel(List<Face> faces) {
        Vec sum = Vec.ZERO;
        double total = 0;
        for (Face face : faces) {
            Vec outer = Vec.areaOf(face.loops().get(0));
            sum = sum.plus(outer);
            total += outer.length();
            for (int i = 1; i < face.loops().size(); i++) {
                Vec hole = Vec.areaOf(face.loops().get(i));
                sum = sum.plus(hole, hole.dot(outer) > 0 ? -1 : 1);
            }
        }
        return sum.length() < 1e-4 * total;
    }

    /**
     * Normals also cancel for a tube or for mirrored panes. By the divergence theorem, their moments over a closed
     * surface sum to its volume times the unit matrix.
     */
    private static boolean momentsBalance(List<Face> faces) {
        Vec origin = Polylines.first(faces.get(0).loops().get(0));
        Vec momentX = Vec.ZERO;
        Vec momentY = Vec.ZERO;
        Vec momentZ = Vec.ZERO;
        double moment = 0;
        for (Face face : faces) {
            Vec outer = Vec.areaOf(face.loops().get(0));
            for (int each = 0; each < face.loops().size(); each++) {
                double[] loop = face.loops().get(each);
                double sign = each > 0 && Vec.areaOf(loop).dot(outer) > 0 ? -1 : 1;
                Vec a = Vec.at(loop, 0).minus(origin);
                for (int i = 3; i + 3 < loop.length; i += 3) {
                    Vec b = Vec.at(loop, i).minus(origin);
                    Vec c = Vec.at(loop, i + 3).minus(origin);
                    Vec normal = b.minus(a).cross(c.minus(a)).times(sign);
                    Vec centre = a.plus(b).plus(c).times(1.0 / 3);
                    momentX = momentX.plus(normal, centre.x());
                    momentY = momentY.plus(normal, centre.y());
                    momentZ = momentZ.plus(normal, centre.z());
                    moment += normal.length() * centre.length();
                }
            }
        }
        double volume = momentX.x();
        double imbalance = momentX.distance(Vec.X.times(volume))
                + momentY.distance(Vec.Y.times(volume))
                + momentZ.distance(Vec.Z.times(volume));
        return imbalance < 1e-3 * moment;
    }
}
