package org.raincheck.ifcopenshell;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.text.TextFiles;

/**
 * Tries IfcOpenShell on a model whose shape is known, before it is trusted with a user's. Its releases differ in units
 * and placements, and say nothing of it. The model is a slab in millimetres that is moved, turned and has an opening.
 */
final class KnownAnswer {
    private static final String FILE = "known-answer.ifc";
    private static final int SLAB = 19;
    private static final double MM_PER_M = 1000;

    private KnownAnswer() {}

    static void require(Options options, Progress progress) {
        byte[] text = TextFiles.resource(KnownAnswer.class, FILE).getBytes(StandardCharsets.UTF_8);
        IfcFile file = IfcFile.of("a trial model", text, Progress.NONE);
        Progress trying = (stage, fraction) -> progress.report("Trying IfcOpenShell", 0);
        Mesh slab = new MeshingRun(file, options).run(1, trying).get(SLAB);
        if (slab == null || !slab.isSound() || !cornersMm(slab).equals(expectedCornersMm())) {
            throw new InputException("This IfcOpenShell gives a wrong shape for a trial slab, so it would give wrong"
                    + " verdicts. Use the ifcopenshell package in release 0.8 or 0.9, or the embedded engine.");
        }
    }

    private static Set<List<Long>> cornersMm(Mesh mesh) {
        Set<List<Long>> corners = new HashSet<>();
        for (int point = 0; point < mesh.pointCount(); point++) {
            List<Long> corner = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                corner.add(Math.round(mesh.coordinate(point, axis) * MM_PER_M));
            }
            corners.add(corner);
        }
        return corners;
    }

    /** A point (x, y) of the slab lies at (10000 - y, 20000 + x). */
    private static Set<List<Long>> expectedCornersMm() {
        Set<List<Long>> corners = new HashSet<>();
        addBox(corners, List.of(8_000L, 10_000L), List.of(20_000L, 24_000L));
        addBox(corners, List.of(8_700L, 9_300L), List.of(21_000L, 22_000L));
        return corners;
    }

    private static void addBox(Set<List<Long>> corners, List<Long> eastsMm, List<Long> northsMm) {
        for (long east : eastsMm) {
            for (long north : northsMm) {
                corners.add(List.of(east, north, 3_000L));
                corners.add(List.of(east, north, 3_300L));
            }
        }
    }
}
