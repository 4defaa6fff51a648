package org.raincheck.ifc.schema;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.ifc.schema.IfcClasses.IfcClass;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.StepFile;

/** One IFC file: its records, release, classes and units. Safe for several threads. */
public final class IfcFile {
    private final StepFile step;
    private final IfcSchema schema;
    private final Units units;
    private final Map<String, IfcClass> classes = new HashMap<>();
    private final Set<String> unknownClasses = new TreeSet<>();

    private IfcFile(StepFile step) {
        this.step = step;
        this.schema = schemaOf(step);
        this.units = new Units(step);
        for (String type : step.types()) {
            IfcClass known = IfcClasses.find(type);
            classes.put(type, known == null ? unknown(type) : known);
            if (known == null) {
                unknownClasses.add(type);
            }
        }
    }

    private IfcFile(IfcFile file, Units units) {
        this.step = file.step;
        this.schema = file.schema;
        this.units = units;
        classes.putAll(file.classes);
    }

    /** Reads .ifc or .ifcZIP, and throws an InputException for anything else. */
    public static IfcFile read(Path file, Progress progress) {
        // The class tree loads on another core while this one indexes.
        Workers.prepare("classes", () -> IfcClasses.find(""));
        return new IfcFile(StepFile.read(file, progress));
    }

    /** As {@link #read}, from bytes that nobody changes afterwards. The name is for messages. */
    public static IfcFile of(String name, byte[] bytes, Progress progress) {
        return new IfcFile(StepFile.of(name, bytes, progress));
    }

    private static IfcSchema schemaOf(StepFile step) {
        String named = step.schemas().isEmpty() ? "" : step.schemas().get(0);
        return IfcSchema.named(named).orElseThrow(() -> {
            String cause = named.isEmpty() ? "its header names no schema" : "its schema is " + named;
            return new InputException("Cannot read " + step.name() + ": " + cause
                    + ", and Raincheck reads IFC2X to IFC4X3. Export the model as IFC4 or IFC2X3.");
        });
    }

    /** What has a shape may be a roof, so it must not vanish for its name. */
    private IfcClass unknown(String type) {
        Entity shape = step.all(type).stream()
                .map(entity -> entity.ref(6))
                .filter(entity -> entity != null && entity.type().equals("IFCPRODUCTDEFINITIONSHAPE"))
                .findFirst()
                .orElse(null);
        return new IfcClass(type, shape == null ? null : IfcClasses.find("IFCBUILDINGELEMENTPROXY"));
    }

    public StepFile step() {
        return step;
    }

    public IfcSchema schema() {
        return schema;
    }

    public Units units() {
        return units;
    }

    /** The same records in the units of another of the file's projects; this file if they are the same or not stated. */
    public IfcFile inUnitsOf(Entity project) {
        Entity assignment = project.ref(8);
        Units own = assignment == null ? units : new Units(step, assignment.refs(0));
        return own.lengthM() == units.lengthM() && own.angleRad() == units.angleRad() ? this : new IfcFile(this, own);
    }

    /** The records of a class, such as {@code IfcWall}, and of its subclasses, by rising number. */
    public List<Entity> all(String className) {
        List<String> types = new ArrayList<>();
        for (Map.Entry<String, IfcClass> entry : classes.entrySet()) {
            if (entry.getValue().isA(className)) {
                types.add(entry.getKey());
            }
        }
        return step.all(types);
    }

    /** Whether a record of this file is of the class or a subclass. Letter case does not count. */
    public boolean isA(Entity entity, String className) {
        IfcClass own = classes.get(entity.type());
        return own != null && own.isA(className);
    }

    /** As the schema spells it, such as {@code IfcWallStandardCase}. */
    public String className(Entity entity) {
        IfcClass own = classes.get(entity.type());
        return own == null ? entity.type() : own.name();
    }

    /** The flaws met so far. Those within values show when their record is parsed, so ask last. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>(lostElements());
        found.addAll(step.diagnostics());

        found.addAll(units.diagnostics());
        if (!unknownClasses.isEmpty()) {
            List<String> some = new ArrayList<>(unknownClasses).subList(0, Math.min(5, unknownClasses.size()));
            found.add(Diagnostic.warning(
                    "unknown-class",
                    null,
                    step.shortName() + " has classes that Raincheck does not know: " + String.join(", ", some)
                            + (some.size() < unknownClasses.size() ? " and others" : "")
                            + ". Those with a shape count as proxies, and the rest are ignored.",
                    "If they describe rooms, roofs or materials, export the model as IFC4 or IFC2X3."));
        }
        return found;
    }

    /** What is lost could be any room or roof, so no room can pass. */
    public List<Diagnostic> lostElements() {
        for (Entity relation : step.all(List.of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCRELAGGREGATES"))) {
            if (relation.detached().isBroken(relation.type().equals("IFCRELAGGREGATES") ? 5 : 4)) {
                return List.of(Diagnostic.gap(
                        "lost-element",
                        null,
                        "In " + step.shortName() + ", " + relation + " lists rooms or elements that are missing from"
                                + " the file, so rooms may be louder than shown.",
                        "Export the model again."));
            }
        }
        return List.of();
    }
}
