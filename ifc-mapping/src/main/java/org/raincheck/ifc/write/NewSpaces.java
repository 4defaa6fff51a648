package org.raincheck.ifc.write;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.raincheck.base.InputException;
import org.raincheck.building.Identity;
import org.raincheck.building.Storey;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.rooms.FoundSpace;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** Spells found rooms as IfcSpaces with faceted bodies, each a part of its storey. */
final class NewSpaces {
    private final IfcFile file;
    private final NewRecords records;

    NewSpaces(IfcFile file, NewRecords records) {
        this.file = file;
        this.records = records;
    }

    /** Returns the reference to the space. */
    String add(FoundSpace space) {
        Identity identity = space.identity();
        double[] origin = space.solids().get(0).faces().get(0).loops().get(0);
        String axes = records.add(
                "IFCAXIS2PLACEMENT3D",
                records.add("IFCCARTESIANPOINT", coordinates(origin, 0, new double[3])) + ",$,$");
        String placement = records.add("IFCLOCALPLACEMENT", "$," + axes);
        StringJoiner solids = new StringJoiner(",", "(", ")");
        space.solids().forEach(solid -> solids.add(brep(solid, origin)));
        String body = records.add("IFCSHAPEREPRESENTATION", context() + ",'Body','Brep'," + solids);
        String shape = records.add("IFCPRODUCTDEFINITIONSHAPE", "$,$,(" + body + ")");
        String reference = records.add(
                "IFCSPACE",
                records.rooted(identity.globalId()) + "," + StepText.string(identity.name())
                        + "," + StepText.string(FoundSpace.DESCRIPTION) + ",$," + placement + "," + shape + ","
                        + (identity.longName().isEmpty() ? "$" : StepText.string(identity.longName()))
                        + ",.ELEMENT.,.INTERNAL.,$");
        records.add(
                "IFCRELAGGREGATES",
                records.root(identity.globalId() + "/storey") + ",$,$,#"
                        + holder(space.storey()).id() + ",(" + reference + ")");
        return reference;
    }

    private String brep(Polyhedron solid, double[] origin) {
        Map<String, String> points = new HashMap<>();
        StringJoiner faces = new StringJoiner(",", "(", ")");
        for (Face face : solid.faces()) {
            StringJoiner bounds = new StringJoiner(",", "(", ")");
            String boundClass = "IFCFACEOUTERBOUND";
            for (double[] loop : face.loops()) {
                StringJoiner corners = new StringJoiner(",", "(", ")");
                for (int at = 0; at < loop.length; at += 3) {
                    corners.add(points.computeIfAbsent(
                            coordinates(loop, at, origin), text -> records.add("IFCCARTESIANPOINT", text)));
                }
                bounds.add(records.add(boundClass, records.add("IFCPOLYLOOP", corners.toString()) + ",.T."));
                boundClass = "IFCFACEBOUND";
            }
            faces.add(records.add("IFCFACE", bounds.toString()));
        }
        return records.add("IFCFACETEDBREP", records.add("IFCCLOSEDSHELL", faces.toString()));
    }

    private String coordinates(double[] corners, int at, double[] origin) {
        StringJoiner numbers = new StringJoiner(",", "(", ")");
        for (int axis = 0; axis < 3; axis++) {
            numbers.add(StepText.real(
                    (corners[at + axis] - origin[axis]) / file.units().lengthM(), 6));
        }
        return numbers.toString();
    }

    /** That of the model's bodies, or else the model's own. */
    private String context() {
        List<Entity> contexts = file.all("IfcGeometricRepresentationContext");
        return "#"
                + contexts.stream()
                        .filter(context -> context.text(0).equals("Body")
                                && context.text(1).equalsIgnoreCase("Model"))
                        .findFirst()
                        .or(() -> contexts.stream()
                                .filter(context -> context.number(2).orElse(0) == 3)
                                .findFirst())
                        .orElseThrow(() -> lacks("3D representation context"))
                        .id();
    }

    /** The storey of that name, and of several the nearest. If it is in another file, the building stands in. */
    private Entity holder(Storey storey) {
        return file.all("IfcBuildingStorey").stream()
                .filter(own -> (own.text(2).isBlank() ? own.text(7) : own.text(2))
                        .strip()
                        .equals(storey.name()))
                .min(Comparator.comparingDouble(
                        own -> Math.abs(own.number(9).orElse(0) * file.units().lengthM() - storey.elevationM())))
                .or(() -> Stream.of("IfcBuilding", "IfcSite", "IfcProject")
                        .flatMap(className -> file.all(className).stream())
                        .findFirst())
                .orElseThrow(() -> lacks("project"));
    }

    private InputException lacks(String what) {
        return new InputException(
                "Cannot add spaces to " + file.step().name() + ": it has no " + what + ". Export the model again.");
    }
}
