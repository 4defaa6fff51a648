package org.raincheck.ifc.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.raincheck.ifc.step.Entity;

/** Chooses among the representations of a product. */
public final class Representations {
    private static final int NO_BODY = Integer.MAX_VALUE;

    private Representations() {}

    /** Those that can be reached. The mesh hears if some cannot. */
    static List<Entity> all(Entity product, ShapeBuilder mesh) {
        if (product.isUnset(6) && product.size() > 6) {
            return List.of();
        }
        Entity definition = product.ref(6);
        if (definition == null || !definition.type().startsWith("IFCPRODUCT")) {
            mesh.fail(Attributes.invalid(product, 6).problem);
            return List.of();
        }
        List<Entity> found = new ArrayList<>();
        for (Entity representation : definition.refs(2)) {
            if (representation.type().endsWith("REPRESENTATION")) {
                found.add(representation);
            }
        }
        if (found.size() != definition.value(2).size() && !definition.isUnset(2)) {
            mesh.fail(Attributes.invalid(definition, 2).problem);
        }
        return found;
    }

    static boolean isNamed(Entity representation, String identifier) {
        return representation.text(1).equalsIgnoreCase(identifier);
    }

    /** Several only where an exporter splits one body by kind of geometry, within one context. */
    public static List<Entity> body(List<Entity> all) {
        List<Entity> best = new ArrayList<>(1);
        int bestRank = NO_BODY;
        for (Entity representation : all) {
            int rank = rank(representation);
            if (rank < bestRank) {
                best.clear();
                best.add(representation);
                bestRank = rank;
            } else if (rank == bestRank && rank != NO_BODY && complements(representation, best)) {
                best.add(representation);
            }
        }
        return best;
    }

    /** A second body of the same kind is a copy or an earlier version. */
    private static boolean complements(Entity representation, List<Entity> bodies) {
        Entity context = representation.ref(0);
        for (Entity body : bodies) {
            if (context == null || !context.equals(body.ref(0)) || body.text(2).equals(representation.text(2))) {
                return false;
            }
        }
        return true;
    }

    /** The lower the better. Bodies for drawings come after those for the model. */
    private static int rank(Entity representation) {
        int rank = switch (representation.text(1).toLowerCase(Locale.ROOT)) {
            case "body" -> 0;
            case "body-fallback", "facetation", "mesh" -> 1;
            case "reference", "surface" -> holdsSolids(representation) ? 3 : NO_BODY;
            case "axis", "footprint", "box", "annotation", "profile", "clearance", "lighting", "cog" -> NO_BODY;
            default -> holdsSolids(representation) ? 2 : NO_BODY;
        };
        if (rank == NO_BODY || !representation.type().equals("IFCSHAPEREPRESENTATION")) {
            return NO_BODY;
        }
        Entity context = representation.ref(0);
        String view = context == null ? "" : context.text(8);
        return view.contains("PLAN") || view.contains("SECTION") || view.contains("ELEVATION") ? rank + 4 : rank;
    }

    private static boolean holdsSolids(Entity representation) {
        String type = representation.text(2).toLowerCase(Locale.ROOT);
        return !type.contains("curve")
                && !type.contains("2d")
                && !type.contains("point")
                && !type.equals("boundingbox")
                && !type.equals("geometricset");
    }
}
