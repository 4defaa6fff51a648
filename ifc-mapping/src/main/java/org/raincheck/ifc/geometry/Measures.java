package org.raincheck.ifc.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.ifc.schema.Units;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** Reads lengths, angles, points, directions and coordinate systems, in metres and radians. */
final class Measures {
    /** Beyond every map grid, including those that put a zone number before the easting. */
    static final double FARTHEST_M = 1e8;

    private static final double DEGREE = Math.PI / 180;

    private final double lengthM;
    private final double angleRad;

    Measures(Units units) {
        this.lengthM = units.lengthM();
        // Some exporters give the degree to four digits, which would leave a full circle open.
        this.angleRad = Math.abs(units.angleRad() / DEGREE - 1) < 0.01 ? DEGREE : units.angleRad();
    }

    double length(Entity entity, int index) {
        return metres(entity, Attributes.number(entity, index));
    }

    double length(Entity entity, int index, double ifUnsetM) {
        return entity.isUnset(index) ? ifUnsetM : length(entity, index);
    }

    double positiveLength(Entity entity, int index) {
        double length = length(entity, index);
        if (length <= 0) {
            throw new UnreadableItem(entity, "has a size of zero or less");
        }
        return length;
    }

    double metres(Entity owner, double value) {
        double metres = value * lengthM;
        if (!(metres < FARTHEST_M && metres > -FARTHEST_M)) {
            throw new UnreadableItem(owner, "has a length beyond the limit of 100,000 km");
        }
        return metres;
    }

    /** Radians per unit for angles up to this size: over two turns means degrees, whatever the file declares. */
    double angleFactor(double largest) {
        return angleRad == 1 && largest > 4 * Math.PI + 0.01 ? DEGREE : angleRad;
    }

    Vec point(Entity point) {
        double[] xyz = new double[3];
        putPoint(point, xyz, 0);
        return Vec.at(xyz, 0);
    }

    /** As x, y, z for each. */
    double[] points(List<Entity> points) {
        double[] all = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            putPoint(points.get(i), all, 3 * i);
        }
        return all;
    }

    /** Of an IfcCartesianPointList2D or 3D. */
    double[] pointList(Entity list) {
        List<Value> points = Attributes.items(list, 0);
        double[] all = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            put(list, points.get(i).numbers(), all, 3 * i);
        }
        return all;
    }

    private void putPoint(Entity point, double[] target, int offset) {
        put(point, Attributes.as(point, "IFCCARTESIANPOINT").numbers(0), target, offset);
    }

    private void put(Entity owner, double[] coordinates, double[] target, int offset) {
        if (coordinates.length > 3) {
            throw new UnreadableItem(owner, "has more than three coordinates, as when commas stand within numbers");
        }
        if (coordinates.length < 2) {
            throw new UnreadableItem(owner, "has missing or damaged coordinates");
        }
        for (int i = 0; i < coordinates.length; i++) {
            target[offset + i] = metres(owner, coordinates[i]);
        }
    }

    /** Of unit length. */
    static Vec direction(Entity owner, int index) {
        Entity direction = Attributes.ref(owner, index, "IFCDIRECTION");
        double[] ratios = direction.numbers(0);
        Vec vector = ratios.length < 2 || ratios.length > 3
                ? Vec.ZERO
                : new Vec(ratios[0], ratios[1], ratios.length == 3 ? ratios[2] : 0);
        double length = vector.length();
        if (length < 1e-12 || Double.isInfinite(length)) {
            throw new UnreadableItem(direction, "points nowhere");
        }
        return vector.times(1 / length);
    }

    static Vec direction(Entity owner, int index, Vec ifUnset) {
        return owner.isUnset(index) ? ifUnset : direction(owner, index);
    }

    /** Of an attribute that holds an axis placement, or is unset. */
    Transform position(Entity owner, int index) {
        Entity axes = Attributes.optionalRef(owner, index);
        if (axes == null) {
            return Transform.IDENTITY;
        }
        Vec origin = point(Attributes.ref(axes, 0));
        return switch (axes.type()) {
            case "IFCAXIS2PLACEMENT3D" -> Transform.frame(origin, direction(axes, 1, Vec.Z), direction(axes, 2, Vec.X));
            case "IFCAXIS2PLACEMENT2D" -> Transform.frame(origin, Vec.Z, direction(axes, 1, Vec.X));
            case "IFCAXIS1PLACEMENT" -> Transform.frame(origin, direction(axes, 1, Vec.Z), Vec.X);
            default -> throw UnreadableItem.unsupported(axes, "placement");
        };
    }

    /** From the representation that an IfcMappedItem shows, to the one that holds the item. */
    Transform mapping(Entity item) {
        return operator(Attributes.optionalRef(item, 1)).of(position(Attributes.ref(item, 0), 0));
    }

    /** Of an IfcCartesianTransformationOperator, which may scale and mirror. */
    Transform operator(@Nullable Entity operator) {
        if (operator == null) {
            return Transform.IDENTITY;
        }
        String type = operator.type();
        if (!type.startsWith("IFCCARTESIANTRANSFORMATIONOPERATOR")) {
            throw UnreadableItem.unsupported(operator, "transformation");
        }
        boolean spatial = type.contains("3D");
        Vec z = spatial ? direction(operator, 4, Vec.Z) : Vec.Z;
        Vec secondAxis = direction(operator, 1, Vec.ZERO);
        Vec firstAxis = direction(operator, 0, spatial || operator.isUnset(1) ? Vec.X : secondAxis.cross(z));
        Transform frame = Transform.frame(point(Attributes.ref(operator, 2)), z, firstAxis);
        double scaleX = Attributes.number(operator, 3, 1);
        double scaleY = Attributes.number(operator, spatial ? 5 : 4, scaleX);
        double scaleZ = spatial ? Attributes.number(operator, 6, scaleX) : 1;
        if (scaleX * scaleY * scaleZ == 0) {
            throw new UnreadableItem(operator, "scales by zero");
        }
        double mirror = frame.y.dot(secondAxis) < 0 ? -1 : 1;
        return new Transform(frame.origin, frame.x.times(scaleX), frame.y.times(mirror * scaleY), z.times(scaleZ));
    }
}
