package org.raincheck.ifc.model;

import java.util.HashMap;
import java.util.Map;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/**
 * Where a file says that it lies on the map; all zero if it does not say.
 *
 * @param east in the map's unit, as are north and height
 * @param unitM the map's unit as the file states it
 * @param angleRad of its x axis, anticlockwise from east
 */
record Georeference(double east, double north, double height, double unitM, double angleRad) {
    /** The larger coordinate of a place on a national grid lies between these. */
    private static final double NEAREST_M = 1e4;

    private static final double FARTHEST_M = 1e8;

    static Georeference of(IfcFile file) {
        double projectM = file.units().lengthM();
        for (Entity operation : file.all("IfcCoordinateOperation")) {
            Entity system = operation.ref(1);
            Entity unit = system == null ? null : system.ref(6);
            // The scale takes the project's unit to the map's.
            double scale = operation.number(7).orElse(1);
            double unitM = unit == null && scale > 0 && Math.abs(scale - 1) > 0.01
                    ? projectM / scale
                    : file.units().factor(unit, "LENGTHUNIT").orElse(1);
            return new Georeference(
                    operation.number(2).orElse(0),
                    operation.number(3).orElse(0),
                    operation.number(4).orElse(0),
                    unitM,
                    Math.atan2(
                            operation.number(6).orElse(0), operation.number(5).orElse(1)));
        }
        Map<String, Double> stated = propertiesOf2x3(file);
        return new Georeference(
                stated.getOrDefault("eastings", 0.0),
                stated.getOrDefault("northings", 0.0),
                stated.getOrDefault("orthogonalheight", 0.0),
                projectM,
                Math.atan2(stated.getOrDefault("xaxisordinate", 0.0), stated.getOrDefault("xaxisabscissa", 1.0)));
    }

    /** IFC2X3 has no map conversion, so programs write its attributes into ePSet_MapConversion. */
    private static Map<String, Double> propertiesOf2x3(IfcFile file) {
        Map<String, Double> numbers = new HashMap<>();
        for (Entity set : file.step().all("IFCPROPERTYSET")) {
            if (set.mentions("mapconversion")) {
                for (Entity property : set.refs(4)) {
                    property.number(2).ifPresent(number -> numbers.putIfAbsent(Words.key(property.text(0)), number));
                }
            }
        }
        return numbers;
    }

    /** The direction of north in a file, anticlockwise from its x axis. */
    static double northRad(IfcFile file) {
        double angleRad = of(file).angleRad;
        for (Entity context : file.step().all("IFCGEOMETRICREPRESENTATIONCONTEXT")) {
            Entity north = context.ref(5);
            double[] direction = north == null ? new double[0] : north.numbers(0);
            if (angleRad == 0 && direction.length >= 2 && (direction[0] != 0 || direction[1] != 0)) {
                return Math.atan2(direction[1], direction[0]);
            }
        }
        return Math.PI / 2 - angleRad;
    }

    boolean isPlaced() {
        return east != 0 || north != 0;
    }

    Alignment asStated() {
        return inUnit(unitM);
    }

    /** In metres or millimetres, where the stated unit would put it on no map and that one does. */
    Alignment onAGrid() {
        double largest = Math.max(Math.abs(east), Math.abs(north));
        for (double tried : new double[] {unitM, 1, 0.001}) {
            if (largest * tried >= NEAREST_M && largest * tried < FARTHEST_M) {
                return inUnit(tried);
            }
        }
        return asStated();
    }

    Alignment inUnit(double otherM) {
        return new Alignment(angleRad, east * otherM, north * otherM, height * otherM);
    }
}
