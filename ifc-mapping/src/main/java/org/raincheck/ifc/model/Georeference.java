package org.raincheck.ifc.model;

import java.util.List;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/**
 * Where a file says that it lies on the map; all zero if it does not say.
 *
 * @param angleRad of its x axis, anticlockwise from east
 */
record Georeference(double eastM, double northM, double heightM, double angleRad) {
    static Georeference of(IfcFile file) {
        List<Entity> conversions = file.all("IfcMapConversion");
        if (conversions.isEmpty()) {
            return new Georeference(0, 0, 0, 0);
        }
        Entity conversion = conversions.get(0);
        Entity system = conversion.ref(1);
        double unitM = file.units()
                .factor(system == null ? null : system.ref(6), "LENGTHUNIT")
                .orElse(1);
        return new Georeference(
                conversion.number(2).orElse(0) * unitM,
                conversion.number(3).orElse(0) * unitM,
                conversion.number(4).orElse(0) * unitM,
                Math.atan2(conversion.number(6).orElse(0), conversion.number(5).orElse(1)));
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

    /** A file that is not placed on the map is taken to share the other's coordinates. */
    Alignment into(Georeference first) {
        if (!isPlaced() || !first.isPlaced()) {
            return Alignment.NONE;
        }
        double cos = Math.cos(first.angleRad);
        double sin = Math.sin(first.angleRad);
        double east = eastM - first.eastM;
        double north = northM - first.northM;
        return new Alignment(
                angleRad - first.angleRad, cos * east + sin * north, cos * north - sin * east, heightM - first.heightM);
    }

    private boolean isPlaced() {
        return eastM != 0 || northM != 0;
    }
}
