package org.raincheck.fuzz;

import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.fixtures.step.ShapeCase;
import org.raincheck.fixtures.step.Snippet;
import org.raincheck.text.TextFiles;

/**
 * A sound model with a failing room, taken apart into its records.
 *
 * @param focus the index of the first record that is worth changing
 * @param companions the files that are named before it
 */
record Specimen(String name, String head, List<String> records, int focus, List<Path> companions) {
    private static Specimen of(String name, String text, String added) {
        int start = text.indexOf("\n#") + 1;
        List<String> own =
                text.substring(start, text.lastIndexOf("ENDSEC;")).lines().toList();
        List<String> records = new ArrayList<>(own);
        records.addAll(added.lines().toList());
        return new Specimen(name, text.substring(0, start), records, added.isEmpty() ? 0 : own.size(), List.of());
    }

    static Specimen school() {
        return of("school", TextFiles.read(Checkout.school()), "");
    }

    /** In each, losing one element or one layer would leave a quiet room. */
    static List<Specimen> rooms() {
        BoxRoom rooflit = BoxRoom.under(layer("Concrete", 200));
        rooflit.rooflight(1, 1, 6, 5).layers(layer("Polycarbonate", 3));
        BoxRoom overCeiling = BoxRoom.under(layer("Steel", 0.7));
        overCeiling.level().ceiling("Tiles", Solid.box(0, 0, 2.6, 4, 7, 0.02)).layers(layer("Plasterboard", 20));
        overCeiling.model().schema(Schema.IFC2X3).unit(LengthUnit.MILLIMETRE).rotated(30);
        BoxRoom mixed = BoxRoom.under(layer("Concrete", 200));
        mixed.roof().body(Solid.box(0, 0, 3, 5, 7, 0.2));
        mixed.level().roofSlab("Lean-to", Solid.box(5, 0, 3, 3, 7, 0.0007)).layers(layer("Steel", 0.7));
        BoxRoom spaceless = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        spaceless.roof().body(Solid.pitched(-0.2, -0.2, 2.4, 8.4, 7.4, 20, 0.0007));
        spaceless.level().wall("Partition", Solid.box(2, 0, 0, 0.1, 7, 3));
        spaceless.level().door("Door", Solid.box(2, 1, 0, 0.05, 0.9, 2));
        spaceless.level().toilet("WC", Solid.box(0.2, 3, 0, 0.4, 0.6, 0.4));
        return List.of(
                of("walls without spaces", spaceless.model().rotated(30).text(), ""),
                of("rooflight in concrete", rooflit.model().text(), ""),
                of("steel over half a ceiling", overCeiling.model().text(), ""),
                of("steel beside concrete", mixed.model().text(), ""));
    }

    /** The ways in which exporters state layers, phases, partial spaces, projects and places. */
    static List<Specimen> exports() {
        return Stream.of(
                        "demolished-roof",
                        "glazing-pset",
                        "layers-from-below",
                        "partial-spaces",
                        "room-through-roof",
                        "same-name-widths",
                        "shape-aspects",
                        "two-projects",
                        "map-conversion-in-2x3.second",
                        "one-file-in-map-coordinates.twin.second",
                        "world-coordinate-system.2")
                .map(name -> {
                    Path file = Checkout.file("workflow/src/test/resources/exports/" + name + ".ifc");
                    Path first = file.resolveSibling(name.replaceFirst("\\.(second|2)$", "") + ".ifc");
                    Specimen alone = of(name, TextFiles.read(file), "");
                    return new Specimen(
                            name, alone.head, alone.records, 0, first.equals(file) ? List.of() : List.of(first));
                })
                .toList();
    }

    /** Each kind of geometry as a roof with an opening, standing over a room under bare steel. */
    static List<Specimen> shapes() {
        String room = BoxRoom.under(layer("Steel", 0.7))
                .model()
                .unit(LengthUnit.METRE)
                .text();
        String placement = "[LocalPlacement $,[Axis2Placement3D <2 2 3.1>,{0 0 1},{1 0 0}]]";
        List<Specimen> specimens = new ArrayList<>();
        for (ShapeCase shape : ShapeCase.all()) {
            Snippet snippet = new Snippet();
            snippet.expand("[RelVoidsElement 'v',$,$,$,[Roof 'r',$,'Dome',$,$," + placement + ","
                    + Snippet.shape("Body", shape.items()) + ",$,$],[OpeningElement 'o',$,$,$,$," + placement + ","
                    + Snippet.shape("Body", ShapeCase.block("0.2 0.2 -5", "0.3,0.3,10")) + ",$,$]]");
            specimens.add(of(shape.name(), room, snippet.records()));
        }
        return specimens;
    }

    byte[] bytes(List<String> changed) {
        return (head + String.join("\n", changed) + "\nENDSEC;\nEND-ISO-10303-21;\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
