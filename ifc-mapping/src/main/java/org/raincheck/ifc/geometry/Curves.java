package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** Turns curves into chains of at least two points. A closed curve ends on its first point. */
final class Curves {
    private final Measures measures;
    private final MeshingBudget budget;

    Curves(Measures measures, MeshingBudget budget) {
        this.measures = measures;
        this.budget = budget;
    }

    double[] points(Entity curve) {
        double[] points = Polylines.path(sampled(curve));
        if (points.length < 6) {
            throw new UnreadableItem(curve, "has no length");
        }
        return points;
    }

    /** As a loop of a {@link Face}, closed by a straight line if need be. */
    double[] loop(Entity curve) {
        return Polylines.loop(sampled(curve));
    }

    private double[] sampled(Entity curve) {
        budget.enter(curve);
        try {
            double[] points = switch (curve.type()) {
                case "IFCPOLYLINE" -> measures.points(Attributes.refs(curve, 0));
                case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
                case "IFCCOMPOSITECURVE", "IFC2DCOMPOSITECURVE", "IFCCOMPOSITECURVEONSURFACE" -> composite(curve);
                case "IFCTRIMMEDCURVE" -> trimmed(curve);
                case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve).whole();
                case "IFCLINE" -> byParameters(curve, 0, 1, true);
                case "IFCSURFACECURVE", "IFCSEAMCURVE", "IFCINTERSECTIONCURVE" -> sampled(Attributes.ref(curve, 0));
                case "IFCOFFSETCURVE2D" ->
                    Polylines.offset(points(Attributes.ref(curve, 0)), measures.length(curve, 1));
                default -> spline(curve, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            };
            budget.allot(points.length / 3);
            if (points.length == 0) {
                throw new UnreadableItem(curve, "has no points");
            }
            return points;
        } finally {
            budget.leave();
        }
    }

    private Conic conic(Entity curve) {
        double radius = measures.positiveLength(curve, 1);
        double second = curve.type().equals("IFCELLIPSE") ? measures.positiveLength(curve, 2) : radius;
        return new Conic(measures.position(curve, 0), radius, second);
    }

    private static boolean isConic(Entity curve) {
        return curve.type().equals("IFCCIRCLE") || curve.type().equals("IFCELLIPSE");
    }

    private static boolean isSpline(Entity curve) {
        return curve.type().endsWith("BSPLINECURVEWITHKNOTS") || curve.type().endsWith("BEZIERCURVE");
    }

    private double[] spline(Entity curve, double from, double to) {
        if (!isSpline(curve)) {
            throw UnreadableItem.unsupported(curve, "curve");
        }
        double[] weights = curve.numbers(curve.type().endsWith("KNOTS") ? 8 : 5);
        double[][] controls = Knots.weighted(curve, measures.points(Attributes.refs(curve, 1)), weights);
        Knots knots = Knots.of(curve, 0, controls.length, 5, 6);
        budget.spend((long) knots.chords() * knots.cost());
        return knots.points(controls, knots.fraction(from), knots.fraction(to));
    }

    private double[] indexed(Entity curve) {
        double[] all = measures.pointList(Attributes.ref(curve, 0));
        if (curve.isUnset(1) || curve.value(1).size() == 0) {
            return all;
        }
        List<double[]> parts = new ArrayList<>();
        for (Value segment : Attributes.items(curve, 1)) {
            double[] points = FaceSets.pick(curve, all, segment.numbers());
            boolean arc = segment.type().equals("IFCARCINDEX");
            if (arc ? points.length != 9 : !segment.type().equals("IFCLINEINDEX")) {
                throw Attributes.invalid(curve, 1);
            }
            parts.add(arc ? Conic.through(Vec.at(points, 0), Vec.at(points, 3), Vec.at(points, 6)) : points);
            budget.allot(parts.get(parts.size() - 1).length / 3);
        }
        return Polylines.joined(parts);
    }

    private double[] composite(Entity curve) {
        List<double[]> parts = new ArrayList<>();
        for (Entity segment : Attributes.refs(curve, 0)) {
            if (!segment.type().endsWith("COMPOSITECURVESEGMENT")) {
                throw UnreadableItem.unsupported(segment, "curve segment");
            }
            double[] points = sampled(Attributes.ref(segment, 2));
            parts.add(Attributes.flag(segment, 1) ? points : Polylines.reversed(points));
        }
        return chained(parts);
    }

    /** Joins lines end to end. Exporters get the sense of some wrong; their ends tell the truth. */
    static double[] chained(List<double[]> parts) {
        for (int i = 1; i < parts.size(); i++) {
            mendSense(parts, i);
        }
        return Polylines.joined(parts);
    }

    private static void mendSense(List<double[]> parts, int i) {
        double[] part = parts.get(i);
        if (i == 1 && !touches(Polylines.last(parts.get(0)), part) && touches(Polylines.first(parts.get(0)), part)) {
            parts.set(0, Polylines.reversed(parts.get(0)));
        }
        Vec end = Polylines.last(parts.get(i - 1));
        if (!Polylines.joins(end, Polylines.first(part)) && Polylines.joins(end, Polylines.last(part))) {
            parts.set(i, Polylines.reversed(part));
        }
    }

    private static boolean touches(Vec point, double[] line) {
        return Polylines.joins(point, Polylines.first(line)) || Polylines.joins(point, Polylines.last(line));
    }

    private double[] trimmed(Entity curve) {
        Entity basis = Attributes.ref(curve, 0);
        boolean forward = Attributes.flag(curve, 3);
        double from = trimParameter(curve, 1);
        double to = trimParameter(curve, 2);
        Vec start = trimPoint(curve, 1);
        Vec end = trimPoint(curve, 2);
        boolean hasParameters = !Double.isNaN(from + to) && hasKnownParameters(basis);
        if (start != null && end != null && !(hasParameters && curve.text(4).equals("PARAMETER"))) {
            return between(basis, start, end, forward);
        }
        if (hasParameters) {
            return byParameters(basis, from, to, forward);
        }
        if ((start == null && end == null) || !hasKnownParameters(basis)) {
            throw new UnreadableItem(curve, "is trimmed in a way that Raincheck does not read");
        }
        return between(basis, start == null ? at(basis, from) : start, end == null ? at(basis, to) : end, forward);
    }

    private Vec at(Entity curve, double parameter) {
        if (Double.isNaN(parameter)) {
            throw new UnreadableItem(curve, "is trimmed at one end only");
        }
        return Polylines.first(byParameters(curve, parameter, parameter, true));
    }

    /** NaN if there is none. */
    private static double trimParameter(Entity curve, int index) {
        for (Value trim : Attributes.items(curve, index)) {
            if (trim.number().isPresent()) {
                return trim.number().getAsDouble();
            }
        }
        return Double.NaN;
    }

    private @Nullable Vec trimPoint(Entity curve, int index) {
        List<Entity> points = curve.refs(index);
        return points.isEmpty() ? null : measures.point(points.get(0));
    }

    private static boolean hasKnownParameters(Entity curve) {
        return isConic(curve)
                || isSpline(curve)
                || curve.type().equals("IFCLINE")
                || curve.type().equals("IFCPOLYLINE");
    }

    private double[] byParameters(Entity curve, double from, double to, boolean forward) {
        if (isConic(curve)) {
            double factor = measures.angleFactor(Math.max(Math.abs(from), Math.abs(to)));
            return conic(curve).arc(from * factor, to * factor, forward);
        }
        if (isSpline(curve)) {
            return spline(curve, from, to);
        }
        if (curve.type().equals("IFCLINE")) {
            Vec origin = measures.point(Attributes.ref(curve, 0));
            Entity vector = Attributes.ref(curve, 1, "IFCVECTOR");
            Vec direction = Measures.direction(vector, 0);
            double magnitude = Attributes.number(vector, 1);
            return Vec.flat(
                    origin.plus(direction, measures.metres(curve, from * magnitude)),
                    origin.plus(direction, measures.metres(curve, to * magnitude)));
        }
        double[] line = points(curve);
        int last = Polylines.segments(line);
        return Polylines.part(line, Math.max(0, Math.min(last, from)), Math.max(0, Math.min(last, to)), forward);
    }

    /** The path of a swept solid, whose two parameters follow it. Those of composite paths are taken to span it all. */
    double[] directrix(Entity solid, int index, int firstParameter) {
        Entity curve = Attributes.ref(solid, index);
        double from = solid.number(firstParameter).orElse(Double.NaN);
        double to = solid.number(firstParameter + 1).orElse(Double.NaN);
        return to > from && hasKnownParameters(curve)
                ? Polylines.path(byParameters(curve, from, to, true))
                : points(curve);
    }

    /** The stretch between two points on a curve, ending exactly on them. */
    double[] between(Entity curve, Vec start, Vec end, boolean forward) {
        if (curve.type().equals("IFCLINE")) {
            return Vec.flat(start, end);
        }
        if (isConic(curve)) {
            return conic(curve).between(start, end, forward);
        }
        budget.enter(curve);
        try {
            if (curve.type().equals("IFCTRIMMEDCURVE")) {
                return between(Attributes.ref(curve, 0), start, end, forward == Attributes.flag(curve, 3));
            }
            double[] line = points(curve);
            double[] part = Polylines.part(line, Polylines.nearest(line, start), Polylines.nearest(line, end), forward);
            start.put(part, 0);
            end.put(part, part.length - 3);
            return part;
        } finally {
            budget.leave();
        }
    }
}
