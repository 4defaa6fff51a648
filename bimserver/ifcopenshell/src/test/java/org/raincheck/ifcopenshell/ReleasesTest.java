package org.raincheck.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.building.Room;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** The right answers from each release of the ifcopenshell package that we support. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "A shell script chooses the release")
class ReleasesTest {
    @TempDir
    Path folder;

    private final BoxRoom box = BoxRoom.under(layer("Concrete", 40));

    @ParameterizedTest
    @CsvSource({
        "0.8, IFC2X3, MILLIMETRE",
        "0.8, IFC4, FOOT",
        "0.9, IFC2X3, MILLIMETRE",
        "0.9, IFC4, FOOT",
        "0.9, IFC4X3, METRE"
    })
    void measuresATurnedAndDistantRoom(String release, Schema schema, LengthUnit unit) throws IOException {
        box.rooflight(2, 2, 1.5, 1.2);
        box.model().schema(schema).unit(unit).rotated(33).movedTo(530_000, 180_000);

        Room room = Engines.building(file(box.model().text()), engine(release))
                .rooms()
                .get(0);

        assertThat(room.volumeM3()).isCloseTo(8 * 7 * 3, within(0.01));
        assertThat(room.roofPlanAreaM2()).isCloseTo(8 * 7, within(0.01));
        assertThat(room.glazedPlanAreaM2()).isCloseTo(1.5 * 1.2, within(0.01));
        assertThat(room.bounds().min().xM()).isCloseTo(530_000, within(10.0));
    }

    @ParameterizedTest
    @CsvSource({
        "0.8, Clearance, IFCPRODUCTDEFINITIONSHAPE",
        "0.9, Clearance, IFCPRODUCTDEFINITIONSHAPE",
        "0.9, Clearance, IFCPRODUCTREPRESENTATION",
        "0.9, Lighting, IFCPRODUCTDEFINITIONSHAPE",
        "0.9, Reference, IFCPRODUCTDEFINITIONSHAPE",
        "0.9, Body, IFCPRODUCTDEFINITIONSHAPE"
    })
    void takesNoOtherRepresentationForTheBody(String release, String identifier, String holder) throws IOException {
        IfcFile file = withThickBlock(identifier, holder);

        Box slab = engine(release)
                .open(file, Progress.NONE)
                .body(file.all("IfcSlab").get(0))
                .bounds();

        assertThat(slab.max().zM() - slab.min().zM()).isCloseTo(0.04, within(1e-6));
    }

    /** The slab has a second representation, 300 mm thick. */
    private IfcFile withThickBlock(String identifier, String holder) {
        String text = box.model().unit(LengthUnit.MILLIMETRE).text();
        Entity shape = file(text).all("IfcSlab").get(0).ref(6);
        Entity body = shape.refs(2).get(0);
        String records = """
                #90001=IFCCARTESIANPOINT((0.,0.,0.));
                #90002=IFCAXIS2PLACEMENT3D(#90001,$,$);
                #90003=IFCBLOCK(#90002,8000.,7000.,300.);
                #90004=IFCSHAPEREPRESENTATION(#%d,'%s','%s',(#90003));
                #%d=%s($,$,(#%d,#90004));""".formatted(body.ref(0).id(), identifier, body.text(2), shape.id(), holder, body.id());
        return file(text.substring(0, shape.start()) + records + text.substring(shape.end()));
    }

    /** The older release lies in a folder of its own, which goes first on Python's path. */
    private GeometryEngine engine(String release) throws IOException {
        String start = "exec '" + Programs.python() + "' \"$@\"";
        if (release.equals("0.8")) {
            Path older = Checkout.file(".build/ifcopenshell-0.8");
            assumeTrue(Files.isDirectory(older), "No IfcOpenShell 0.8: ./verify installs it");
            start = "PYTHONPATH='" + older + "' " + start;
        }
        Path python = Engines.script(folder, start);
        assertThat(Programs.run(new ProcessBuilder(
                                python.toString(), "-c", "import ifcopenshell as i; print(i.version)"))
                        .out())
                .startsWith(release + ".");
        return new IfcOpenShellEngine(() -> new Options(null, python.toString(), Engines.AMPLE));
    }

    private static IfcFile file(String text) {
        return IfcFile.of("box.ifc", text.getBytes(StandardCharsets.UTF_8), Progress.NONE);
    }
}
