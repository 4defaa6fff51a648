package org.raincheck.ifc.geometry;

import java.util.List;
import org.raincheck.ifc.step.Entity;

/** A curved surface, with the way to and from its parameters. Pairs of parameters are held as x = u and y = v. */
interface CurvedSurface {
    /** Of the nearest point. At a pole, where any u would do, u is NaN. */
    Vec parametersOf(Vec point);

    Vec point(double u, double v);

    /** After how much u and v come round again; zero for one that does not. */
    Vec periods();

    /** A step in u that follows the curvature, for surfaces that are curved both ways. */
    default double stepU() {
        return Conic.TURN / 32;
    }

    /** A step in v that follows the curvature; infinite if the surface is straight that way. */
    double stepV();

    /** The values of v, rising, at which the surface shrinks to a point. */
    default List<Double> poles() {
        return List.of();
    }

    static CurvedSurface of(Entity surface, Measures measures, Profiles profiles, MeshingBudget budget) {
        return switch (surface.type()) {
            case "IFCCYLINDRICALSURFACE" -> {
                double radius = measures.positiveLength(surface, 1);
                yield new RevolvedSurface(measures.position(surface, 0), new double[] {radius, 0, 0, radius, 1, 0});
            }
            case "IFCSPHERICALSURFACE" ->
                new RevolvedSurface(
                        measures.position(surface, 0),
                        Conic.circle(measures.positiveLength(surface, 1)).arc(-Math.PI / 2, Math.PI / 2, true));
            case "IFCTOROIDALSURFACE" ->
                new RevolvedSurface(
                        measures.position(surface, 0),
                        Transform.shift(Vec.X.times(measures.positiveLength(surface, 1)))
                                .apply(Conic.circle(measures.positiveLength(surface, 2))
                                        .whole()));
            case "IFCSURFACEOFREVOLUTION" -> {
                Transform axis = measures.position(surface, 2);
                double[] line = axis.inverse().apply(profiles.line(Attributes.ref(surface, 0)));
                yield RevolvedSurface.about(measures.position(surface, 1).of(axis), line);
            }
            case "IFCSURFACEOFLINEAREXTRUSION" -> {
                Transform position = measures.position(surface, 1);
                yield ExtrudedSurface.along(
                        position.turn(Measures.direction(surface, 2)),
                        position.apply(profiles.line(Attributes.ref(surface, 0))));
            }
            case "IFCBSPLINESURFACEWITHKNOTS", "IFCRATIONALBSPLINESURFACEWITHKNOTS" ->
                new SplineSurface(surface, measures, budget);
            default -> throw UnreadableItem.unsupported(surface, "surface");
        };
    }
}
