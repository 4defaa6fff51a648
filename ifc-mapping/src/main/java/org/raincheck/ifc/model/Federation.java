package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Transform;
import org.raincheck.ifc.step.Entity;

/**
 * Lines a further file up with the first. Programs disagree on how a file states its place, so of the readings that the
 * two files allow, the likeliest is taken that brings them together.
 */
final class Federation {
    private static final int SAMPLES = 50;
    private static final List<Double> REACHES_M = List.of(1.0, 20.0);
    /** Files that both have rooms may be two buildings of one site. */
    private static final double SITE_M = 5000;

    private Federation() {}

    static Alignment alignment(Projects first, Projects further, List<Diagnostic> diagnostics) {
        Georeference home = Georeference.of(first.main().ifc);
        Georeference own = Georeference.of(further.main().ifc);
        List<Alignment> readings = new ArrayList<>();
        Alignment homeWorld = world(first.main());
        Alignment ownWorld = world(further.main());
        for (Alignment map : mapReadings(home, own)) {
            readings.add(ownWorld.then(map).then(homeWorld.inverse()));
            readings.add(map);
            readings.add(ownWorld.inverse().then(map).then(homeWorld));
        }
        readings.replaceAll(reading -> reading.isNone() ? Alignment.NONE : reading);
        Alignment likeliest = readings.get(0);
        if (readings.stream().allMatch(likeliest::equals)) {
            return likeliest;
        }
        Alignment chosen = meeting(readings, first, further).orElse(likeliest);
        boolean asStated =
                home.onAGrid().equals(home.asStated()) && own.onAGrid().equals(own.asStated());
        if (!chosen.equals(Alignment.NONE) && !(asStated && chosen.equals(likeliest))) {
            diagnostics.add(Diagnostic.warning(
                    "files-lined-up",
                    null,
                    further.main().ifc.step().shortName() + " and "
                            + first.main().ifc.step().shortName()
                            + " state their places in different ways or doubtful units. They are lined up by the reading that brings them together.",
                    "Check the plan, or export all files with the same coordinates."));
        }
        return chosen;
    }

    /** The likeliest first. A file that is not placed shares the other's coordinates, or is drawn in the map's. */
    private static List<Alignment> mapReadings(Georeference home, Georeference own) {
        List<Alignment> readings = new ArrayList<>();
        if (!home.isPlaced() || !own.isPlaced()) {
            readings.add(Alignment.NONE);
        }
        readings.add(own.onAGrid().then(home.onAGrid().inverse()));
        readings.add(own.asStated().then(home.asStated().inverse()));
        // One of them gives metres where it should give feet, or the reverse.
        readings.add(own.inUnit(home.unitM()).then(home.asStated().inverse()));
        readings.add(own.asStated().then(home.inUnit(own.unitM()).inverse()));
        // One of them is placed twice: by its coordinates, and again by its conversion.
        readings.add(home.onAGrid().inverse());
        readings.add(own.onAGrid());
        return readings;
    }

    private static Optional<Alignment> meeting(List<Alignment> readings, Projects first, Projects further) {
        Box home = extent(first);
        Box own = extent(further);
        boolean twoBuildings = !first.products("IfcSpace").isEmpty()
                && !further.products("IfcSpace").isEmpty();
        for (double reachM : twoBuildings ? List.of(SITE_M) : REACHES_M) {
            for (Alignment reading : readings) {
                Box moved = reading.apply(own);
                if (home != null && moved != null && moved.grown(reachM).touches(home)) {
                    return Optional.of(reading);
                }
            }
        }
        return Optional.empty();
    }

    /** Around a sample of the file's spaces and elements. Furniture and terrain bear on no room. */
    static @Nullable Box extent(Projects file) {
        List<Product> products = file.products("IfcElement");
        products.removeIf(product -> product.is("IfcFurnishingElement")
                || product.is("IfcGeographicElement")
                || product.is("IfcFeatureElement"));
        products.addAll(file.products("IfcSpace"));
        Box all = null;
        for (int i = 0; i < products.size(); i += products.size() / SAMPLES + 1) {
            Box own = products.get(i).roughBounds();
            all = own == null ? all : all == null ? own : all.union(own);
        }
        return all;
    }

    /** The WorldCoordinateSystem of the model's context. */
    private static Alignment world(ModelFile file) {
        for (Entity context : file.ifc.step().all("IFCGEOMETRICREPRESENTATIONCONTEXT")) {
            Transform axes = context.number(2).orElse(3) == 3
                    ? file.geometry.axes(context, 4).orElse(null)
                    : null;
            if (axes != null) {
                Point origin = axes.apply(0, 0, 0);
                Point along = axes.apply(1, 0, 0);
                return new Alignment(
                        Math.atan2(along.yM() - origin.yM(), along.xM() - origin.xM()),
                        origin.xM(),
                        origin.yM(),
                        origin.zM());
            }
        }
        return Alignment.NONE;
    }
}
