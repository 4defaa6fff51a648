package org.raincheck.workflow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.raincheck.assessment.Assessment;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;

/** The box classroom, 168 m³ with a reverberation time of 0.8 s by BB93, and a fan 2 m west of it whose casing is silent. */
record DuctedRoom(BoxRoom box, Part fan) {
    /** What a level gains over a power in the diffuse field: 4 / A, with A = 0.16 V / T. */
    static final double DIFFUSE = 4 / (0.16 * 168 / 0.8);

    static DuctedRoom create() {
        BoxRoom box = BoxRoom.under(MaterialLayer.layer("Concrete", 200));
        return new DuctedRoom(
                box,
                box.level().fan("Fan", Solid.box(-2.6, 3.2, 2.4, 0.6, 0.6, 0.6)).input("Silent", true));
    }

    /** Round, of 200 mm, and 2.7 m above the floor. */
    DuctRun supply() {
        return DuctRun.from(box.level(), fan, new DuctRun.Air("Supply air", true), -2, 3.5, 2.7);
    }

    Project open(Path folder) {
        return Checks.open(box.model().write(folder.resolve("box.ifc")));
    }

    Assessment assess(Path folder, String settings) {
        return Checks.assess(open(folder), settings);
    }

    /** The same model, in which nothing is joined by ports. */
    static Path withoutPorts(Path model, Path folder) throws IOException {
        return Files.write(
                folder.resolve("no-ports.ifc"),
                Files.readAllLines(model, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> !line.matches("#\\d+= ?IFC(RELCONNECTSPORT|RELNESTS|DISTRIBUTIONPORT).*"))
                        .toList(),
                StandardCharsets.ISO_8859_1);
    }
}
