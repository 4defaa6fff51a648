package org.raincheck.ifc.model;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.schema.Units;
import org.raincheck.ifc.step.Entity;

/**
 * An object of the model: a space, an element, a storey, a type or a system. There is one instance for each record,
 * and everything about it is read on demand. The natural order does not depend on how the records are numbered.
 */
public final class Product implements Comparable<Product> {
    /** Deeper nesting than this is a cycle. */
    private static final int DEEPEST = 32;

    private final ModelFile file;
    private final Entity entity;
    private volatile @Nullable Identity identity;
    private volatile @Nullable SoftReference<Shape> shape;

    Product(ModelFile file, Entity entity) {
        this.file = file;
        this.entity = entity;
    }

    public Entity entity() {
        return entity;
    }

    public int fileIndex() {
        return file.index;
    }

    public Units units() {
        return file.ifc.units();
    }

    ModelFile file() {
        return file;
    }

    /** Whether it is of this class or a subclass. */
    public boolean is(String className) {
        return file.ifc.isA(entity, className);
    }

    public Identity identity() {
        Identity known = identity;
        if (known == null) {
            Product type = type();
            String typeName = type == null ? "" : type.entity.text(2);
            known = new Identity(
                    file.index,
                    entity.id(),
                    entity.text(0),
                    entity.text(2).strip(),
                    is("IfcSpatialStructureElement") ? entity.text(7).strip() : "",
                    (typeName.isBlank() ? entity.text(4) : typeName).strip(),
                    file.ifc.className(entity));
            identity = known;
        }
        return known;
    }

    /** In capitals: its own, else its type's; empty if neither has one. In IFC2X3 a space has INTERNAL or EXTERNAL. */
    public String predefinedType() {
        String own = ownPredefinedType();
        Product type = own.isEmpty() ? type() : null;
        return type == null ? own : type.ownPredefinedType();
    }

    private String ownPredefinedType() {
        int position = 8;
        if (is("IfcWindow") || is("IfcDoor")) {
            position = 10;
        } else if (is("IfcSpace") || is("IfcTypeProduct")) {
            position = 9;
        } else if (is("IfcGroup")) {
            position = 6;
        }
        String text = entity.text(position);
        return text.equals("NOTDEFINED") || text.equals("USERDEFINED") ? "" : text;
    }

    public @Nullable Product type() {
        return file.first(entity, Relation.TYPE);
    }

    /** The whole that it is a part of. Following parents always comes to an end. */
    public @Nullable Product parent() {
        Product parent = file.first(entity, Relation.PARENT);
        Product ancestor = parent;
        for (int depth = 0; ancestor != null && depth < DEEPEST; depth++) {
            ancestor = file.first(ancestor.entity, Relation.PARENT);
        }
        return ancestor == null ? parent : null;
    }

    public List<Product> parts() {
        return file.products(file.relations.follow(entity, Relation.PARTS));
    }

    /** The space, storey, building or site that holds it. */
    public @Nullable Product container() {
        return file.first(entity, Relation.CONTAINER);
    }

    /** By way of its containers and parents. */
    public @Nullable Product storey() {
        return within("IfcBuildingStorey");
    }

    @Nullable
    Product within(String className) {
        Product at = this;
        for (int depth = 0; at != null && depth < DEEPEST; depth++) {
            if (at.is(className)) {
                return at;
            }
            at = at.container() != null ? at.container() : at.parent();
        }
        return null;
    }

    /** The systems, zones and other groups that it belongs to. */
    public List<Product> groups() {
        return file.products(file.relations.follow(entity, Relation.GROUPS));
    }

    /** Its ports, as IFC2X3 or as IFC4 relates them. */
    public List<Entity> ports() {
        List<Entity> ports = new ArrayList<>(file.relations.follow(entity, Relation.NESTED));
        ports.addAll(file.relations.follow(entity, Relation.PORTS));
        ports.removeIf(port -> !file.ifc.isA(port, "IfcPort"));
        return ports;
    }

    /** The ports that one of its own is joined to, where its own is the first of the pair. */
    public List<Entity> portsJoinedFrom(Entity port) {
        return file.relations.follow(port, Relation.JOINED_PORTS);
    }

    /** The openings cut into it. */
    public List<Product> openings() {
        return file.products(file.relations.follow(entity, Relation.OPENINGS));
    }

    /** The opening that a window or door fills. */
    public @Nullable Product filledOpening() {
        return file.first(entity, Relation.FILLED);
    }

    /** The element that a window or door is set into. */
    public @Nullable Product host() {
        Product opening = filledOpening();
        return opening == null ? null : file.first(opening.entity, Relation.VOIDED);
    }

    /** Its property and quantity sets; for a type, those that it lists. */
    public List<Entity> definitions() {
        return is("IfcTypeObject") ? entity.refs(5) : file.relations.follow(entity, Relation.DEFINITIONS);
    }

    /** The {@code Raincheck_Input} properties of it, else its type, else the element that it is a part of. Blank ones are left out. */
    public Map<String, String> inputs() {
        return file.inputSets.of(this);
    }

    /** Whether a common property set of it says so. */
    public boolean isLoadBearing() {
        return definitions().stream()
                .filter(set ->
                        set.type().equals("IFCPROPERTYSET") && set.text(2).endsWith("Common"))
                .flatMap(set -> set.refs(4).stream())
                .anyMatch(property -> property.text(0).equals("LoadBearing")
                        && Properties.text(property).equals("true"));
    }

    /** From it, else its type, else the element that it is a part of. */
    public List<ModelLayer> layers() {
        return file.materials.of(this);
    }

    /** The panes that its glazing properties state, made of this material; empty if they state none. */
    public List<ModelLayer> statedPanes(String material) {
        return StatedPanes.of(this, material);
    }

    /** Whether it has geometry of its own, readable or not. */
    public boolean hasBody() {
        return !entity.isUnset(6) && (!shape().solids().isEmpty() || shapeProblem() != null);
    }

    /** Why its body cannot be read; null if it can, or if it is a mere outline of parts that can. */
    public @Nullable String shapeProblem() {
        Shape own = shape();
        boolean drawnByParts = own.problem() != null
                && own.solids().isEmpty()
                && parts().stream().anyMatch(part -> !part.shape().solids().isEmpty());
        return drawnByParts ? null : own.problem();
    }

    /** Its body with the openings cut; remembered while memory allows. */
    public Shape shape() {
        SoftReference<Shape> reference = shape;
        Shape known = reference == null ? null : reference.get();
        if (known == null) {
            known = file.alignment.apply(file.geometry.body(entity.detached()));
            shape = new SoftReference<>(known);
        }
        return known;
    }

    /** Cheaper, for a caller that does not mind whether the openings are cut. */
    public Shape uncutShape() {
        return file.alignment.apply(file.geometry.uncutBody(entity.detached()));
    }

    /** As {@link #uncutShape}, but its parts together stand in where it has none. */
    public Shape uncutShapeOrThatOfParts() {
        Shape own = uncutShape();
        if (own.bounds() != null) {
            return own;
        }
        List<Polyhedron> solids = new ArrayList<>();
        parts().forEach(part -> solids.addAll(part.uncutShape().solids()));
        return Shape.of(solids);
    }

    /** Around its body, found without meshing it. */
    public @Nullable Box roughBounds() {
        return file.alignment.apply(file.geometry.roughBounds(entity.detached()).orElse(null));
    }

    /** The origin of its placement. */
    public @Nullable Point position() {
        return file.geometry
                .placement(entity)
                .map(placement -> file.alignment.apply(placement.apply(0, 0, 0)))
                .orElse(null);
    }

    /** A storey's level in the model's coordinates: that of its placement, unless all storeys are placed at zero. */
    public double elevationM() {
        Point position = position();
        Product building = parent();
        Point base = building == null ? null : building.position();
        double baseM = base == null ? 0 : base.zM();
        return position != null && Math.abs(position.zM() - baseM) > 1e-6
                ? position.zM()
                : baseM + entity.number(9).orElse(0) * file.ifc.units().lengthM();
    }

    @Override
    public int compareTo(Product other) {
        int order = entity.text(0).compareTo(other.entity.text(0));
        order = order != 0 ? order : Integer.compare(file.index, other.file.index);
        return order != 0 ? order : Integer.compare(entity.id(), other.entity.id());
    }

    @Override
    public String toString() {
        return entity.toString();
    }
}
