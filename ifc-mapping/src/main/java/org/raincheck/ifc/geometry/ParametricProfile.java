package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.ifc.step.Entity;

/** A profile given by its sizes, centred on its bounding box. Steel sections get no fillets or sloping flanges. */
record ParametricProfile(Measures measures, Entity profile) {
    List<double[]> loops() {
        return switch (profile.type()) {
            case "IFCRECTANGLEPROFILEDEF" -> List.of(rectangle(half(3), half(4), 0));
            case "IFCROUNDEDRECTANGLEPROFILEDEF" -> List.of(rectangle(half(3), half(4), measures.length(profile, 5)));
            case "IFCRECTANGLEHOLLOWPROFILEDEF" -> hollowRectangle(half(3), half(4), size(5));
            case "IFCCIRCLEPROFILEDEF" -> List.of(ellipse(size(3), size(3)));
            case "IFCCIRCLEHOLLOWPROFILEDEF" -> ring(size(3), size(3) - size(4));
            case "IFCELLIPSEPROFILEDEF" -> List.of(ellipse(size(3), size(4)));
            case "IFCTRAPEZIUMPROFILEDEF" -> trapezium(half(3), size(4), half(5), measures.length(profile, 6));
            case "IFCISHAPEPROFILEDEF" -> sectionI(half(3), size(6));
            case "IFCASYMMETRICISHAPEPROFILEDEF" -> sectionI(half(8), measures.length(profile, 9, size(6)));
            case "IFCLSHAPEPROFILEDEF" -> sectionL(measures.length(profile, 4, size(3)) / 2, half(3), size(5));
            case "IFCUSHAPEPROFILEDEF" -> sectionU(half(4), half(3), size(5), size(6));
            case "IFCCSHAPEPROFILEDEF" -> sectionC(half(4), half(3), size(5), size(6));
            case "IFCTSHAPEPROFILEDEF" -> sectionT(half(4), half(3), half(5), size(6));
            case "IFCZSHAPEPROFILEDEF" -> sectionZ(size(4) - half(5), half(3), half(5), size(6));
            default -> throw UnreadableItem.unsupported(profile, "profile");
        };
    }

    private double size(int index) {
        return measures.positiveLength(profile, index);
    }

    private double half(int index) {
        return size(index) / 2;
    }

    static double[] ellipse(double radiusX, double radiusY) {
        return Polylines.loop(new Conic(Transform.IDENTITY, radiusX, radiusY).whole());
    }

    /** The bore has the chords of the outside, so that a thin wall keeps its thickness. */
    static List<double[]> ring(double outer, double inner) {
        double[] outside = ellipse(outer, outer);
        if (inner <= 0 || inner >= outer) {
            return List.of(outside);
        }
        double scale = inner / outer;
        return List.of(outside, new Transform(Vec.ZERO, Vec.X.times(scale), Vec.Y.times(scale), Vec.Z).apply(outside));
    }

    /** Between -x and x, and -y and y. */
    static double[] rectangle(double x, double y, double rounding) {
        double radius = Math.min(rounding, Math.min(x, y));
        if (radius <= 0) {
            return new double[] {-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0};
        }
        double[] centres = {
            x - radius, y - radius, radius - x, y - radius, radius - x, radius - y, x - radius, radius - y
        };
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Transform centre = Transform.shift(new Vec(centres[2 * i], centres[2 * i + 1], 0));
            corners.add(new Conic(centre, radius, radius).arc(i * Math.PI / 2, (i + 1) * Math.PI / 2, true));
        }
        return Polylines.loop(Polylines.joined(corners));
    }

    private List<double[]> hollowRectangle(double x, double y, double wall) {
        double[] outside = rectangle(x, y, measures.length(profile, 7, 0));
        return wall >= Math.min(x, y)
                ? List.of(outside)
                : List.of(outside, rectangle(x - wall, y - wall, measures.length(profile, 6, 0)));
    }

    private static List<double[]> trapezium(double x, double top, double y, double offset) {
        return polygon(-x, -y, x, -y, offset - x + top, y, offset - x, y);
    }

    private List<double[]> sectionI(double topX, double topFlange) {
        double x = half(3);
        double y = half(4);
        double web = half(5);
        double low = size(6) - y;
        double high = y - topFlange;
        return mirrored(false, x, -y, x, low, web, low, web, high, topX, high, topX, y);
    }

    private static List<double[]> sectionL(double x, double y, double leg) {
        return polygon(-x, -y, x, -y, x, leg - y, leg - x, leg - y, leg - x, y, -x, y);
    }

    private static List<double[]> sectionU(double x, double y, double web, double flange) {
        return mirrored(true, -x, -y, x, -y, x, flange - y, web - x, flange - y);
    }

    private static List<double[]> sectionC(double x, double y, double wall, double girth) {
        return mirrored(true, -x, -y, x, -y, x, girth - y, x - wall, girth - y, x - wall, wall - y, wall - x, wall - y);
    }

    private static List<double[]> sectionT(double x, double y, double web, double flange) {
        return mirrored(false, web, -y, web, y - flange, x, y - flange, x, y);
    }

    private static List<double[]> sectionZ(double x, double y, double web, double flange) {
        double low = flange - y;
        return polygon(-web, -y, x, -y, x, low, web, low, web, y, -x, y, -x, -low, -web, -low);
    }

    /** Half an outline, followed by its image in the x axis or else the y axis. */
    private static List<double[]> mirrored(boolean inXAxis, double... xy) {
        double[] half = polygon(xy).get(0);
        Transform mirror = new Transform(Vec.ZERO, Vec.X.times(inXAxis ? 1 : -1), Vec.Y.times(inXAxis ? -1 : 1), Vec.Z);
        return List.of(Polylines.loop(Polylines.joined(List.of(half, Polylines.reversed(mirror.apply(half))))));
    }

    private static List<double[]> polygon(double... xy) {
        double[] loop = new double[xy.length / 2 * 3];
        for (int i = 0; 2 * i < xy.length; i++) {
            loop[3 * i] = xy[2 * i];
            loop[3 * i + 1] = xy[2 * i + 1];
        }
        return List.of(loop);
    }
}
