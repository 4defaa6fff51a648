package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.ifc.step.Entity;

/**
 * Covers a face on a curved surface with flat ones. Its loops are laid out in the surface's parameters and cut into
 * strips, which end on the loops themselves, so that neighbouring faces still meet.
 */
final class CurvedFace {
    private static final double OFF_SURFACE_M = 0.05;
    private static final double NEGLIGIBLE_M = 0.05;
    private static final int MOST_STEPS = 64;

    private final Entity face;
    private final CurvedSurface surface;
    private final MeshingBudget budget;

    /** A loop that goes round the surface must do so along the sweep, so u and v may change places. */
    private boolean swapped;

    /** A corner in space, and in parameters that run on smoothly over seams. */
    private record Corner(Vec point, Vec flat) {}

    CurvedFace(Entity face, CurvedSurface surface, MeshingBudget budget) {
        this.face = face;
        this.surface = surface;
        this.budget = budget;
    }

    void addTo(List<Face> faces, List<double[]> loops) {
        int before = faces.size();
        List<List<Corner>> rings = new ArrayList<>();
        Bounds size = new Bounds();
        for (double[] loop : loops) {
            size.add(loop);
            rings.add(layOut(loop, rings.isEmpty() ? Vec.ZERO : middleOf(rings.get(0))));
        }
        if (!rings.isEmpty() && liesOnSurface(rings)) {
            addStrips(faces, rings);
        } else if (!rings.isEmpty()) {
            // Some exporters misplace the surface. The edges alone still close the solid.
            Faces.add(faces, Faces.outerFirst(loops), Faces.WARP_M, budget);
        }
        boolean sliver = Double.isInfinite(surface.stepV()) || size.diagonal() < NEGLIGIBLE_M;
        if (faces.size() == before && (rings.isEmpty() || !sliver)) {
            throw new UnreadableItem(face, "has edges that enclose no part of its surface");
        }
    }

    /** Ends on its first point again. A pole counts twice, with the u of the corners before and after it. */
    private List<Corner> layOut(double[] loop, Vec near) {
        budget.spend(200L * loop.length);
        int count = loop.length / 3;
        Vec[] flats = new Vec[count];
        int first = 0;
        for (int i = count - 1; i >= 0; i--) {
            flats[i] = surface.parametersOf(Vec.at(loop, 3 * i));
            first = Double.isNaN(flats[i].x()) ? first : i;
        }
        List<Corner> ring = new ArrayList<>();
        Vec previous = near;
        for (int i = first; i <= first + count; i++) {
            Vec point = Vec.at(loop, 3 * (i % count));
            Vec flat = flats[i % count];
            if (Double.isNaN(flat.x())) {
                ring.add(new Corner(point, new Vec(previous.x(), flat.y(), 0)));
                flat = new Vec(flats[(i + 1) % count].x(), flat.y(), 0);
            }
            previous = new Vec(
                    nearest(flat.x(), previous.x(), surface.periods().x()),
                    nearest(flat.y(), previous.y(), surface.periods().y()),
                    0);
            ring.add(new Corner(point, previous));
        }
        return ring;
    }

    private static double nearest(double value, double target, double period) {
        return period == 0 ? value : value - period * Math.rint((value - target) / period);
    }

    private static Vec middleOf(List<Corner> ring) {
        Vec sum = Vec.ZERO;
        for (Corner corner : ring) {
            sum = sum.plus(corner.flat());
        }
        return sum.times(1.0 / ring.size());
    }

    private static Vec windingOf(List<Corner> ring) {
        return ring.get(ring.size() - 1).flat().minus(ring.get(0).flat());
    }

    private boolean liesOnSurface(List<List<Corner>> rings) {
        for (List<Corner> ring : rings) {
            for (Corner corner : ring) {
                if (!(surface.point(corner.flat().x(), corner.flat().y()).distance(corner.point()) < OFF_SURFACE_M)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addStrips(List<Face> faces, List<List<Corner>> rings) {
        double turnsU = 0;
        boolean round = false;
        for (List<Corner> ring : rings) {
            Vec winding = windingOf(ring);
            swapped |= Math.abs(winding.y()) > 1e-3;
            round |= winding.length() > 1e-3;
            turnsU += winding.x() / Conic.TURN;
        }
        double period = round ? oriented(surface.periods()).x() : 0;
        double start = oriented(rings.get(0).get(0).flat()).x();
        Segments edges = new Segments();
        for (List<Corner> ring : rings) {
            addEdges(edges, ring, start, period);
        }
        if (Math.round(turnsU) % 2 != 0 && !surface.poles().isEmpty()) {
            addPole(edges, rings.get(0), turnsU > 0 == Attributes.flag(face, 2), start);
        }
        List<TrapezoidSplitter.Piece> cells = round
                ? new TrapezoidSplitter(edges, 0b10, budget).sweep(start, start + period)
                : TrapezoidSplitter.inside(edges, budget);
        double[] levels = Double.isInfinite(surface.stepV()) ? new double[0] : levels(rings, cells);
        for (TrapezoidSplitter.Piece cell : cells) {
            addCell(faces, cell, levels);
        }
    }

    private Vec oriented(Vec flat) {
        return swapped ? new Vec(flat.y(), flat.x(), 0) : flat;
    }

    /** With a period, each edge is added in every round that may reach into the one that is swept. */
    private void addEdges(Segments edges, List<Corner> ring, double start, double period) {
        for (int i = 1; i < ring.size(); i++) {
            Vec from = oriented(ring.get(i - 1).flat());
            Vec to = oriented(ring.get(i).flat());
            double shift = nearest(from.x(), start, period) - from.x();
            for (int round = 0; round < (period == 0 ? 1 : 2); round++) {
                Vec by = Vec.X.times(shift + round * period);
                edges.add(
                        from.plus(by),
                        to.plus(by),
                        ring.get(i - 1).point(),
                        ring.get(i).point(),
                        1);
            }
        }
    }

    /** A single loop round the axis bounds a cap: at the pole that it touches, or else at the one on its left. */
    private void addPole(Segments edges, List<Corner> ring, boolean upper, double start) {
        List<Double> poles = surface.poles();
        double v = poles.get(upper ? poles.size() - 1 : 0);
        for (Corner corner : ring) {
            for (double pole : poles) {
                v = Math.abs(corner.flat().y() - pole) < 1e-3 ? pole : v;
            }
        }
        Vec point = surface.point(0, v);
        edges.add(new Vec(start, v, 0), new Vec(start + Conic.TURN, v, 0), point, point, 1);
    }

    /** Where strips are cut across: at the corners of the loops, so as to meet them, and evenly in between. */
    private double[] levels(List<List<Corner>> rings, List<TrapezoidSplitter.Piece> cells) {
        List<Double> corners = new ArrayList<>();
        for (List<Corner> ring : rings) {
            for (Corner corner : ring) {
                corners.add(oriented(corner.flat()).y());
            }
        }
        for (TrapezoidSplitter.Piece cell : cells) {
            corners.add(cell.bottom.v(cell.u0));
            corners.add(cell.top.v(cell.u0));
        }
        corners.sort(null);
        double step = swapped ? surface.stepU() : surface.stepV();
        double[] levels = new double[corners.size() + MOST_STEPS * MOST_STEPS];
        levels[0] = corners.get(0);
        int count = 1;
        for (double next : corners) {
            double last = levels[count - 1];
            int steps = next - last < step / 8 ? 0 : steps(next - last, step);
            for (int i = 1; i <= steps && count < levels.length; i++) {
                levels[count++] = last + (next - last) * i / steps;
            }
        }
        return Arrays.copyOf(levels, count);
    }

    /** With slack, so that edges that are already sampled finely enough get no further points. */
    private static int steps(double range, double step) {
        return range < 2.5 * step ? 1 : (int) Math.min(MOST_STEPS, Math.ceil(range / step));
    }

    private void addCell(List<Face> faces, TrapezoidSplitter.Piece cell, double[] levels) {
        if (levels.length == 0) {
            Faces.add(faces, budget, cell.cornersInSpace());
            return;
        }
        int strips = steps(cell.u1 - cell.u0, swapped ? surface.stepV() : surface.stepU());
        List<Corner> left = rib(cell, cell.u0, levels);
        for (int strip = 1; strip <= strips; strip++) {
            List<Corner> right = rib(cell, cell.u0 + (cell.u1 - cell.u0) * strip / strips, levels);
            budget.allot(3L * (left.size() + right.size()));
            for (int i = 0, j = 0; i + 1 < left.size() || j + 1 < right.size(); ) {
                boolean climbLeft = j + 1 == right.size()
                        || (i + 1 < left.size()
                                && left.get(i + 1).flat().y()
                                        <= right.get(j + 1).flat().y());
                Vec a = left.get(i).point();
                Vec b = right.get(j).point();
                Faces.add(faces, budget, a, b, (climbLeft ? left.get(++i) : right.get(++j)).point());
            }
            left = right;
        }
    }

    /** From the bottom of a cell to its top. */
    private List<Corner> rib(TrapezoidSplitter.Piece cell, double u, double[] levels) {
        double low = cell.bottom.v(u);
        double high = cell.top.v(u);
        List<Corner> rib = new ArrayList<>();
        rib.add(new Corner(cell.bottom.inSpace(u), new Vec(u, low, 0)));
        for (double level : levels) {
            if (level > low + 1e-3 && level < high - 1e-3) {
                Vec flat = new Vec(u, level, 0);
                rib.add(new Corner(
                        surface.point(oriented(flat).x(), oriented(flat).y()), flat));
            }
        }
        rib.add(new Corner(cell.top.inSpace(u), new Vec(u, high, 0)));
        return rib;
    }
}
