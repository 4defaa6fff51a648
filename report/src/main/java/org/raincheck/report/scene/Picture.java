package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.raincheck.report.scene.Orbit.Projection;
import org.raincheck.report.scene.Orbit.Spot;

/**
 * A scene drawn by the processor alone, which can be asked what is seen where. The report's {@code scene-render.js} is
 * its twin. It is drawn into again and again, since its buffers are large.
 */
public final class Picture {
    // A face is known by a number: its solid's index plus one, then a bit for a cap, then seven bits of brightness.
    private static final int SOLID_SHIFT = 8;
    private static final int CAP_BIT = 0x80;
    private static final int FULL_LIGHT = 0x7F;
    /** Two faces of one solid are parted by a line if their brightness differs by more, as on no curved wall. */
    private static final int CREASE = 5;

    private static final int STRIPE_PX = 5;
    private static final double SHOW_THROUGH = 0.3;
    /** Lines fade below this scale, where they would drown the colours. */
    private static final double FULL_LINES_PX_PER_M = 8;

    private final int fineness;
    private final DepthBuffer buffer;
    private final int[] rgb;
    private List<Solid> solids = List.of();

    /** Of a view of this size, with {@code fineness} pixels along each one of the view's. */
    public Picture(int widthPx, int heightPx, int fineness) {
        this.fineness = fineness;
        buffer = new DepthBuffer(widthPx * fineness, heightPx * fineness);
        rgb = new int[buffer.faces.length];
    }

    public int width() {
        return buffer.width;
    }

    public int height() {
        return buffer.height;
    }

    /** Returns the pixels row by row, as 0xRRGGBB. They are overwritten by the next drawing. */
    public int[] draw(Scene scene, Scene.Cut cut, Orbit orbit, int paperRgb) {
        solids = scene.solids();
        buffer.clear();
        Orbit fine = orbit.finer(fineness);
        Projection projection = fine.projection();
        for (int index = 0; index < solids.size(); index++) {
            if (cut.shows(solids.get(index))) {
                drawSolid(index, projection, fine.pxPerM());
            }
        }
        colourIn(paperRgb, (0.3 + 0.2 * fineness) * Math.min(1, fine.pxPerM() / FULL_LINES_PX_PER_M));
        return rgb;
    }

    /** What is seen at a place of the view. */
    public Optional<Solid> solidAt(double xPx, double yPx) {
        int index = indexAt(xPx, yPx);
        return index < 0 ? Optional.empty() : Optional.of(solids.get(index));
    }

    /** Where a callout points; empty if none of its roofs is in sight. */
    public Optional<Spot> spotOf(Scene.Callout callout, Orbit orbit) {
        Projection projection = orbit.projection();
        for (Scene.Anchor anchor : callout.anchors()) {
            Spot spot = projection.of(anchor.at());
            if (indexAt(spot.xPx(), spot.yPx()) == anchor.solid()) {
                return Optional.of(spot);
            }
        }
        return Optional.empty();
    }

    private int indexAt(double xPx, double yPx) {
        int x = (int) Math.floor(xPx * fineness);
        int y = (int) Math.floor(yPx * fineness);
        return x < 0 || y < 0 || x >= width() || y >= height()
                ? -1
                : (buffer.faces[y * width() + x] >> SOLID_SHIFT) - 1;
    }

    private void drawSolid(int index, Projection projection, double pxPerM) {
        Solid solid = solids.get(index);
        boolean service = solid.kind() == Solid.Kind.SERVICE;
        boolean open = solid.capOffset() == Solid.LOW;
        int face = (index + 1) << SOLID_SHIFT;
        List<Spot> cap = new ArrayList<>();
        for (double[] ring : solid.rings()) {
            int last = ring.length - Solid.STRIDE;
            Spot low = projection.of(ring[last], ring[last + 1], ring[last + Solid.LOW]);
            Spot high = projection.of(ring[last], ring[last + 1], ring[last + Solid.HIGH]);
            for (int at = 0; at < ring.length; at += Solid.STRIDE) {
                Spot nextLow = projection.of(ring[at], ring[at + 1], ring[at + Solid.LOW]);
                Spot nextHigh = projection.of(ring[at], ring[at + 1], ring[at + Solid.HIGH]);
                drawFace(
                        new Spot[] {low, nextLow, nextLow, nextHigh, nextHigh, high, high, low}, face, pxPerM, service);
                cap.add(open ? low : high);
                cap.add(open ? nextLow : nextHigh);
                low = nextLow;
                high = nextHigh;
            }
        }
        drawFace(cap.toArray(Spot[]::new), face | CAP_BIT, pxPerM, service);
    }

    private void drawFace(Spot[] edges, int face, double pxPerM, boolean service) {
        // The normal, as the sum over a fan of triangles, each turned to face the same way.
        double x = 0;
        double y = 0;
        double z = 0;
        Spot first = edges[0];
        for (int edge = 0; edge < edges.length; edge += 2) {
            double fromX = edges[edge].xPx() - first.xPx();
            double fromY = edges[edge].yPx() - first.yPx();
            double fromZ = (edges[edge].depthM() - first.depthM()) * pxPerM;
            double toX = edges[edge + 1].xPx() - first.xPx();
            double toY = edges[edge + 1].yPx() - first.yPx();
            double toZ = (edges[edge + 1].depthM() - first.depthM()) * pxPerM;
            double area = fromX * toY - fromY * toX;
            double sign = Math.signum(area);
            x += sign * (fromY * toZ - fromZ * toY);
            y += sign * (fromZ * toX - fromX * toZ);
            z += sign * area;
        }
        if (z > 1e-6) {
            // The light comes from above the viewer's left shoulder. Caps stay close to the colours of the legend.
            double lit = Math.max(0, (0.5 * x + 0.6 * y + 0.62 * z) / Math.sqrt(x * x + y * y + z * z));
            double light = (face & CAP_BIT) == 0 ? 0.8 + 0.3 * lit : 0.82 + 0.22 * lit;
            int shaded = face | (int) (FULL_LIGHT * Math.min(1, light));
            buffer.fill(edges, shaded, -x / z / pxPerM, -y / z / pxPerM, service);
        }
    }

    private void colourIn(int paperRgb, double lineDarkness) {
        int[] faces = buffer.faces;
        int width = buffer.width;
        int stripePx = STRIPE_PX * fineness;
        int current = 0;
        int plain = paperRgb;
        int stripe = paperRgb;
        for (int y = 0, at = 0; y < buffer.height; y++) {
            for (int x = 0; x < width; x++, at++) {
                int face = faces[at];
                if (face != current) {
                    current = face;
                    plain = face == 0 ? paperRgb : colour(face, false);
                    stripe = face == 0 ? paperRgb : colour(face, true);
                }
                int colour = plain == stripe || (x + y) / stripePx % 2 == 0 ? plain : stripe;
                if (face != 0) {
                    int hidden = buffer.behind[at];
                    if (hidden != 0 && solid(face).kind() != Solid.Kind.SERVICE) {
                        colour = Look.mixed(colour, solid(hidden).look().sideRgb(), SHOW_THROUGH);
                    }
                    if (x > 0 && y > 0 && x + 1 < width && y + 1 < buffer.height && isOnLine(at)) {
                        colour = Look.mixed(colour, 0x101820, lineDarkness);
                    }
                }
                rgb[at] = colour;
            }
        }
    }

    private boolean isOnLine(int at) {
        int[] faces = buffer.faces;
        return areParted(faces[at], faces[at + 1])
                || areParted(faces[at], faces[at + buffer.width])
                || faces[at - 1] == 0
                || faces[at - buffer.width] == 0;
    }

    private static boolean areParted(int face, int other) {
        return face != other && ((face ^ other) >= CAP_BIT || Math.abs(face - other) > CREASE);
    }

    private Solid solid(int face) {
        return solids.get((face >> SOLID_SHIFT) - 1);
    }

    private int colour(int face, boolean striped) {
        Look look = solid(face).look();
        int own = (face & CAP_BIT) == 0 ? look.sideRgb() : striped ? look.stripeRgb() : look.rgb();
        return Look.mixed(0, own, (double) (face & FULL_LIGHT) / FULL_LIGHT);
    }
}
