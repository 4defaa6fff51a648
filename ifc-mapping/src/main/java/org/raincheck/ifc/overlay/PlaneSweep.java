package org.raincheck.ifc.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts the view into trapezoids at every corner and crossing of some polygons, and groups them by the polygons that
 * cover them. It builds no topology, so touching, repeated and self-crossing outlines cannot make it fail.
 */
final class PlaneSweep {
    /** Corners closer than this in u share a cut, and thinner pieces are dropped. */
    static final double GRAIN_M = 1e-4;

    private static final double LEAST_SPLIT_M = 1e-3;

    /** A mesh that would give more trapezoids than this is sampled in narrow strips instead. */
    private static final long MOST_TRAPEZOIDS = 200_000;

    private static final int SAMPLED_STRIPS = 400;

    private final List<Edge> edges = new ArrayList<>();
    private final Map<Long, Group> groupsByCover = new HashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final int ownCount;
    private int[] cover = new int[16];
    private int coverCount;
    private long coverHash;

    /** The trapezoids that lie under the same polygons. */
    static final class Group {
        final int[] polygons;
        final List<Trapezoid> trapezoids = new ArrayList<>(2);

        Group(int[] polygons) {
            this.polygons = polygons;
            Arrays.sort(polygons);
        }
    }

    private static final class Edge implements Comparable<Edge> {
        final int polygon;
        final double leftV;
        final double rightV;
        double leftU;
        double rightU;
        double rank;

        Edge(int polygon, double leftU, double leftV, double rightU, double rightV) {
            this.polygon = polygon;
            this.leftU = leftU;
            this.leftV = leftV;
            this.rightU = rightU;
            this.rightV = rightV;
            this.rank = leftU;
        }

        double at(double u) {
            return leftV + (rightV - leftV) * (u - leftU) / (rightU - leftU);
        }

        @Override
        public int compareTo(Edge other) {
            return Double.compare(rank, other.rank);
        }
    }

    /** Only what lies within one of the first {@code ownCount} polygons is kept. */
    PlaneSweep(int ownCount) {
        this.ownCount = ownCount;
    }

    /** Adds a ring of u, v pairs to a polygon, which is filled by the even-odd rule. */
    void add(int polygon, double[] ring) {
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            int left = ring[from] < ring[to] ? from : to;
            int right = from + to - left;
            if (ring[left] < ring[right]) {
                edges.add(new Edge(polygon, ring[left], ring[left + 1], ring[right], ring[right + 1]));
            }
        }
    }

    List<Group> run() {
        double[] cuts = cuts();
        long trapezoids = 0;
        for (Edge edge : edges) {
            int first = cutAt(edge.leftU, cuts);
            int last = cutAt(edge.rightU, cuts);
            edge.leftU = cuts[first];
            edge.rightU = cuts[last];
            trapezoids += last - first;
        }
        boolean sampled = trapezoids > MOST_TRAPEZOIDS;
        cuts = sampled ? thinned(cuts) : cuts;
        Collections.sort(edges);
        List<Edge> active = new ArrayList<>();
        int next = 0;
        for (int cut = 0; cut + 1 < cuts.length; cut++) {
            double middle = (cuts[cut] + cuts[cut + 1]) / 2;
            while (next < edges.size() && edges.get(next).leftU <= middle) {
                active.add(edges.get(next++));
            }
            List<Edge> crossing = new ArrayList<>(active.size() + 8);
            for (Edge edge : active) {
                if (edge.rightU > middle) {
                    crossing.add(edge);
                }
            }
            active = crossing;
            strip(active, cuts[cut], cuts[cut + 1], sampled);
        }
        return groups;
    }

    private double[] cuts() {
        double[] all = new double[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            all[2 * i] = edges.get(i).leftU;
            all[2 * i + 1] = edges.get(i).rightU;
        }
        Arrays.sort(all);
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (count == 0 || all[i] - all[count - 1] > GRAIN_M) {
                all[count++] = all[i];
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Joins runs of narrow strips, and leaves the wide ones as they are. */
    private static double[] thinned(double[] cuts) {
        double widthM = (cuts[cuts.length - 1] - cuts[0]) / SAMPLED_STRIPS;
        double[] kept = cuts.clone();
        int count = 1;
        for (int i = 1; i < cuts.length; i++) {
            if (i + 1 == cuts.length || cuts[i] - kept[count - 1] > widthM || cuts[i + 1] - cuts[i] > widthM) {
                kept[count++] = cuts[i];
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static int cutAt(double u, double[] cuts) {
        int found = Arrays.binarySearch(cuts, u);
        return found >= 0 ? found : -found - 2;
    }

    private void strip(List<Edge> active, double left, double right, boolean sampled) {
        double middle = (left + right) / 2;
        for (Edge edge : active) {
            edge.rank = edge.at(middle);
        }
        Collections.sort(active);
        double crossing = sampled ? Double.NaN : crossing(active, left, right);
        if (Double.isNaN(crossing)) {
            collect(active, left, right, sampled);
        } else {
            strip(active, left, crossing, false);
            strip(active, crossing, right, false);
        }
    }

    /** The crossing of two neighbouring edges that is nearest the strip's middle, or NaN. */
    private static double crossing(List<Edge> sorted, double left, double right) {
        double middle = (left + right) / 2;
        double best = Double.NaN;
        for (int i = 1; i < sorted.size(); i++) {
            double gapLeft = sorted.get(i).at(left) - sorted.get(i - 1).at(left);
            double gapRight = sorted.get(i).at(right) - sorted.get(i - 1).at(right);
            if (gapLeft < -GRAIN_M || gapRight < -GRAIN_M) {
                double u = left + (right - left) * gapLeft / (gapLeft - gapRight);
                // A crossing right beside a cut may hide others behind it, so cut there all the same.
                u = Math.max(left + LEAST_SPLIT_M, Math.min(right - LEAST_SPLIT_M, u));
                if (Double.isNaN(best) || Math.abs(u - middle) < Math.abs(best - middle)) {
                    best = u;
                }
            }
        }
        return right - left > 2 * LEAST_SPLIT_M ? best : Double.NaN;
    }

    private void collect(List<Edge> sorted, double left, double right, boolean sampled) {
        double from = sampled ? (left + right) / 2 : left;
        double to = sampled ? from : right;
        int ownCovering = 0;
        for (int i = 0; i < sorted.size(); i++) {
            Edge low = sorted.get(i);
            int change = toggle(low.polygon);
            ownCovering += low.polygon < ownCount ? change : 0;
            if (ownCovering > 0 && sorted.get(i + 1).rank - low.rank > GRAIN_M / 10) {
                Edge high = sorted.get(i + 1);
                group().trapezoids
                        .add(new Trapezoid(left, right, low.at(from), low.at(to), high.at(from), high.at(to)));
            }
        }
    }

    /** 1 on entering the polygon and -1 on leaving it. */
    private int toggle(int polygon) {
        // The finalizer of SplitMix64, so that two different sets all but never share a hash.
        long bits = (polygon + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        coverHash ^= bits ^ (bits >>> 31);
        for (int i = coverCount - 1; i >= 0; i--) {
            if (cover[i] == polygon) {
                cover[i] = cover[--coverCount];
                return -1;
            }
        }
        cover = coverCount < cover.length ? cover : Arrays.copyOf(cover, 2 * coverCount);
        cover[coverCount++] = polygon;
        return 1;
    }

    private Group group() {
        Group group = groupsByCover.get(coverHash);
        if (group == null) {
            group = new Group(Arrays.copyOf(cover, coverCount));
            groupsByCover.put(coverHash, group);
            groups.add(group);
        }
        return group;
    }
}
