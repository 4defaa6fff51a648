package org.raincheck.ifc;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.schema.IfcFile;

/** Maps small generated models, and names what was found. */
final class Mapped {
    static final Offset<Double> CLOSE = Offset.offset(1e-3);

    private Mapped() {}

    /** 8 by 7 by 3 m, with its roof from 3 to 3.2 m. */
    static BoxRoom box() {
        return BoxRoom.under(MaterialLayer.layer("Concrete", 200));
    }

    /** Over the whole plan of the box. */
    static Solid across(double z, double height) {
        return Solid.box(0, 0, z, 8, 7, height);
    }

    static Building building(ModelBuilder model) {
        return building(model.text());
    }

    static Building building(String... texts) {
        List<IfcFile> files = Arrays.stream(texts)
                .map(text -> IfcFile.of("test.ifc", text.getBytes(StandardCharsets.UTF_8), Progress.NONE))
                .toList();
        return IfcBuilding.of(files, GeometryEngine.named(GeometryEngine.EMBEDDED), Progress.NONE)
                .building();
    }

    static Room classroom(BoxRoom box) {
        return room(building(box.model()), "1");
    }

    static Room room(Building building, String number) {
        return building.rooms().stream()
                .filter(room -> room.identity().name().equals(number))
                .findFirst()
                .orElseThrow();
    }

    static List<String> names(List<StackItem> stack) {
        return stack.stream().map(item -> item.element().identity().name()).toList();
    }

    static List<List<String>> stacks(Room room) {
        return room.patches().stream().map(RoofPatch::stack).map(Mapped::names).toList();
    }

    static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }

    static List<String> gaps(Room room) {
        return codes(room.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.GAP)
                .toList());
    }
}
