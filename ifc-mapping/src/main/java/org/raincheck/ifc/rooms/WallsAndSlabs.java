package org.raincheck.ifc.rooms;

import java.util.Comparator;
import java.util.List;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.Room;
import org.raincheck.building.Structure;
import org.raincheck.ifc.geometry.Shape;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.structure.StructureFinder;

/** Picks the elements that carry structure-borne sound: those that rain, too, takes for walls, slabs and roofs. */
final class WallsAndSlabs {
    private WallsAndSlabs() {}

    static Structure of(ElementIndex elements, List<Room> rooms) {
        StructureFinder finder = new StructureFinder();
        elements.all().stream()
                .filter(element -> isWallOrSlab(element) && !isLayerOfAnother(element.product(), elements))
                .sorted(Comparator.comparing(FabricElement::product))
                .forEach(element -> add(element, finder));
        return finder.find(rooms);
    }

    private static void add(FabricElement element, StructureFinder finder) {
        Product product = element.product();
        Shape shape = isGroup(product) ? product.uncutShape() : product.uncutShapeOrThatOfParts();
        if (shape.solids().isEmpty()) {
            return;
        }
        if (element.role() == ElementRole.UPRIGHT) {
            finder.addWall(element.element(), shape.faces());
        } else {
            finder.addSlab(element.element(), shape.faces());
        }
    }

    private static boolean isWallOrSlab(FabricElement element) {
        Kind kind = element.classification().kind();
        return kind == Kind.WALL || kind == Kind.SLAB || kind == Kind.ROOF;
    }

    /** A wall or floor that is split into its layers vibrates as one, so it is read whole. */
    private static boolean isLayerOfAnother(Product product, ElementIndex elements) {
        Product whole = product.is("IfcBuildingElementPart") ? product.parent() : null;
        return whole != null && !isGroup(whole) && isWallOrSlab(elements.elementOf(whole));
    }

    /** Whether its parts are elements in their own right, such as a roof's slabs and rafters. */
    private static boolean isGroup(Product product) {
        return product.is("IfcRoof") || product.is("IfcElementAssembly");
    }
}
