package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations on chains of points, each held as x, y, z. A position along one counts its segments from zero. */
final class Polylines {
    static final double SAME_POINT_M = 1e-6;

    private static final double JOINED_M = 1e-3;

    private Polylines() {}

    static Vec first(double[] line) {
        return Vec.at(line, 0);
    }

    static Vec last(double[] line) {
        return Vec.at(line, line.length - 3);
    }

    static int segments(double[] line) {
        return line.length / 3 - 1;
    }

    static boolean isClosed(double[] line) {
        return line.length > 9 && joins(first(line), last(line));
    }

    static boolean joins(Vec one, Vec other) {
        return one.distance(other) < JOINED_M;
    }

    static double[] reversed(double[] line) {
        double[] reversed = new double[line.length];
        for (int i = 0; i < line.length; i += 3) {
            System.arraycopy(line, i, reversed, line.length - 3 - i, 3);
        }
        return reversed;
    }

    static double[] joined(List<double[]> parts) {
        int length = 0;
        for (double[] part : parts) {
            length += part.length;
        }
        double[] all = new double[length];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }

    /** Without points that repeat the one before. */
    static double[] path(double[] line) {
        return distinct(line, false);
    }

    /** As {@link #path}, and without the first point again at the end. */
    static double[] loop(double[] line) {
        return distinct(line, true);
    }

    private static double[] distinct(double[] line, boolean loop) {
        double[] kept = line;
        int length = Math.min(3, line.length);
        for (int i = 3; i < line.length; i += 3) {
            if (same(kept, length - 3, line, i)) {
                kept = kept == line ? line.clone() : kept;
            } else {
                if (kept != line) {
                    System.arraycopy(line, i, kept, length, 3);
                }
                length += 3;
            }
        }
        if (loop && length > 3 && same(kept, 0, kept, length - 3)) {
            length -= 3;
        }
        return length == kept.length ? kept : Arrays.copyOf(kept, length);
    }

    private static boolean same(double[] one, int i, double[] other, int j) {
        return Math.abs(one[i] - other[j]) + Math.abs(one[i + 1] - other[j + 1]) + Math.abs(one[i + 2] - other[j + 2])
                < SAME_POINT_M;
    }

    /** Beyond the ends, the end segments go on. */
    static Vec at(double[] line, double position) {
        int segment = (int) Math.max(0, Math.min(segments(line) - 1, Math.floor(position)));
        return Vec.at(line, 3 * segment).towards(Vec.at(line, 3 * segment + 3), position - segment);
    }

    /** On a closed line, the same place within the first round. */
    static double wrapped(double[] line, double position) {
        return isClosed(line) ? position - segments(line) * Math.floor(position / segments(line)) : position;
    }

    /** The position nearest to a point. */
    static double nearest(double[] line, Vec point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 3 < line.length; i += 3) {
            Vec along = Vec.at(line, i + 3).minus(Vec.at(line, i));
            Vec offset = point.minus(Vec.at(line, i));
            double fraction = Math.max(0, Math.min(1, offset.dot(along) / Math.max(1e-30, along.dot(along))));
            double distance = offset.plus(along, -fraction).length();
            if (distance < least) {
                least = distance;
                best = i / 3.0 + fraction;
            }
        }
        return best;
    }

    /** From one position to another. A closed line is followed in the given sense, over its seam if need be. */
    static double[] part(double[] line, double from, double to, boolean forward) {
        int count = segments(line);
        if (isClosed(line) ? !forward : to < from) {
            return part(reversed(line), count - from, count - to, true);
        }
        double end = isClosed(line) && to < from + 1e-9 ? to + count : to;
        List<Vec> points = new ArrayList<>();
        points.add(at(line, from));
        for (int corner = (int) Math.floor(from + 1e-6) + 1; corner < end - 1e-6; corner++) {
            points.add(Vec.at(line, 3 * (corner % count)));
        }
        points.add(at(line, to));
        return Vec.flat(points.toArray(new Vec[0]));
    }

    /** Moved to the left in plan, with mitred corners. */
    static double[] offset(double[] line, double distance) {
        double[] moved = new double[line.length];
        int end = line.length - 3;
        for (int i = 0; i <= end; i += 3) {
            Vec before = leftOf(line, i > 0 ? i - 3 : isClosed(line) ? end - 3 : 0);
            Vec after = leftOf(line, i < end ? i : isClosed(line) ? 0 : end - 3);
            Vec mitre = before.plus(after).times(1 / Math.max(0.05, 1 + before.dot(after)));
            Vec.at(line, i).plus(mitre, distance).put(moved, i);
        }
        return moved;
    }

    private static Vec leftOf(double[] line, int offset) {
        return Vec.Z.cross(Vec.at(line, offset + 3).minus(Vec.at(line, offset)).unit());
    }

    /** Where two lines cross in plan, lengthening the segments that come closest to it. */
    static @Nullable Vec crossing(double[] one, double[] other) {
        Vec best = null;
        double leastMiss = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 3 < one.length; i += 3) {
            Vec along = Vec.at(one, i + 3).minus(Vec.at(one, i));
            for (int j = 0; j + 3 < other.length; j += 3) {
                Vec across = Vec.at(other, j + 3).minus(Vec.at(other, j));
                Vec between = Vec.at(other, j).minus(Vec.at(one, i));
                double s = between.cross(across).z() / along.cross(across).z();
                double t = between.cross(along).z() / along.cross(across).z();
                double miss = Math.max(0, Math.abs(s - 0.5) - 0.5) * along.length()
                        + Math.max(0, Math.abs(t - 0.5) - 0.5) * across.length();
                if (miss < leastMiss) {
                    leastMiss = miss;
                    best = Vec.at(one, i).plus(along, s);
                }
            }
        }
        return best;
    }
}
