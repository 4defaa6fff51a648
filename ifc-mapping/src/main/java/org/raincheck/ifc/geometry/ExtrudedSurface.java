package org.raincheck.ifc.geometry;

/**
 * A line moved along the z axis of a frame: u is the position on the line, and v the distance moved.
 */
final class ExtrudedSurface implements CurvedSurface {

    private final Transform frame;

    /** In the frame's xy plane. */
    private final double[] line;

    private ExtrudedSurface(Transform frame, double[] line) {
        this.frame = frame;
        this.line = line;
    }

    static ExtrudedSurface along(Vec direction, double[] line) {
        Transform frame = Transform.frame(Polylines.first(line), direction, Vec.X);
        double[] flat = frame.inverse().apply(line);
        for (int i = 2; i < flat.length; i += 3) {
            flat[i] = 0;
        }
        return new ExtrudedSurface(frame, flat);
    }

    @Override
    public Vec parametersOf(Vec point) {
        Vec local = frame.local(point);
        return new Vec(Polylines.nearest(line, local.across(Vec.Z)), local.z(), 0);
    }

    @Override
    public Vec point(double u, double v) {
        return frame.apply(Polylines.at(line, Polylines.wrapped(line, u)).plus(Vec.Z, v));
    }

    @Override
    public Vec periods() {
        return new Vec(Polylines.isClosed(line) ? Polylines.segments(line) : 0, 0, 0);
    }

    @Override
    public double stepV() {
        return Double.POSITIVE_INFINITY;
    }
}
