package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A line turned about the z axis of a frame: u is the angle, and v the position on the line.
 */
final class RevolvedSurface implements CurvedSurface {
    private static final double ON_AXIS_M = 1e-5;

    private final Transform frame;

    /** With the radius as x and the height as y. A single segment goes on without end. */
    private final double[] line;

    RevolvedSurface(Transform frame, double[] line) {
        this.frame = frame;
        this.line = line;
    }

    /** From a line in the frame's own coordinates. */
    static RevolvedSurface about(Transform frame, double[] line) {
        double[] flat = new double[line.length];
        for (int i = 0; i < line.length; i += 3) {
            flatten(Vec.at(line, i)).put(flat, i);
        }
        return new RevolvedSurface(frame, flat);
    }

    private static Vec flatten(Vec local) {
        return new Vec(local.across(Vec.Z).length(), local.z(), 0);
    }

    private boolean isStraight() {
        return Polylines.segments(line) == 1;
    }

    @Override
    public Vec parametersOf(Vec point) {
        Vec local = frame.local(point);
        Vec flat = flatten(local);
        Vec along = Polylines.last(line).minus(Polylines.first(line));
        double v = isStraight()
                ? flat.minus(Polylines.first(line)).dot(along) / along.dot(along)
                : Polylines.nearest(line, flat);
        return new Vec(flat.x() < ON_AXIS_M ? Double.NaN : Math.atan2(local.y(), local.x()), v, 0);
    }

    @Override
    public Vec point(double u, double v) {
        Vec flat = Polylines.at(line, Polylines.wrapped(line, v));
        return frame.apply(new Vec(flat.x() * Math.cos(u), flat.x() * Math.sin(u), flat.y()));
    }

    @Override
    public Vec periods() {
        return new Vec(Conic.TURN, Polylines.isClosed(line) ? Polylines.segments(line) : 0, 0);
    }

    @Override
    public double stepV() {
        return isStraight() ? Double.POSITIVE_INFINITY : 1;
    }

    @Override
    public List<Double> poles() {
        double first = Polylines.first(line).x();
        double last = Polylines.last(line).x();
        if (isStraight()) {
            return Math.abs(first - last) < ON_AXIS_M ? List.of() : List.of(first / (first - last));
        }
        List<Double> poles = new ArrayList<>();
        if (first < ON_AXIS_M) {
            poles.add(0.0);
        }
        if (last < ON_AXIS_M) {
            poles.add((double) Polylines.segments(line));
        }
        return poles;
    }
}
