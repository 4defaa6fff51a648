package org.raincheck.ifcopenshell;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.ifc.geometry.GeometryEngine;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;

/** Takes the bodies of products from IfcOpenShell. */
public final class IfcOpenShellEngine implements GeometryEngine {
    private static final int REPRESENTATION = 6;

    private final Supplier<Options> options;

    public IfcOpenShellEngine() {
        this(Options::current);
    }

    IfcOpenShellEngine(Supplier<Options> options) {
        this.options = options;
    }

    @Override
    public String name() {
        return "ifcopenshell";
    }

    @Override
    public Bodies open(IfcFile file, Progress progress) {
        Options chosen = options.get();
        KnownAnswer.require(chosen, progress);
        Bodies embedded = GeometryEngine.named(EMBEDDED).open(file, Progress.NONE);
        List<Entity> shaped = file.all("IfcProduct").stream()
                .filter(product -> product.ref(REPRESENTATION) != null)
                .toList();
        Map<Integer, Mesh> meshes = new MeshingRun(file, chosen).run(Math.max(1, shaped.size()), progress);
        if (meshes.isEmpty()
                && shaped.stream()
                        .anyMatch(
                                product -> !embedded.uncutBody(product).solids().isEmpty())) {
            throw new InputException(
                    "IfcOpenShell returned no product of " + file.step().shortName()
                            + ". Its release may not know "
                            + String.join(", ", file.step().schemas())
                            + ": use a newer one, or the embedded engine.");
        }
        return product -> {
            Mesh mesh = meshes.get(product.id());
            return mesh != null && mesh.isSound() ? Shape.of(Solids.of(mesh)) : missing(embedded.uncutBody(product));
        };
    }

    /** IfcOpenShell drops what it cannot mesh without a word, and a dropped skylight would let its room pass. */
    private static Shape missing(Shape expected) {
        return expected.solids().isEmpty() && expected.problem() == null
                ? Shape.NONE
                : Shape.NONE.withProblem("IfcOpenShell returned no shape for it", expected.bounds());
    }
}
