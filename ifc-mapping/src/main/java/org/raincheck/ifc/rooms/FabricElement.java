package org.raincheck.ifc.rooms;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Element.Kind;
import org.raincheck.building.Identity;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.Polyhedron;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.Facet;
import org.raincheck.ifc.overlay.Panes;

/** An element of the fabric. Its shape and materials are read when they are first needed. */
final class FabricElement implements SightTarget {
    /** A rooflight of another class that is wider than this is a glazed roof, whose true shape matters. */
    private static final double WIDEST_UNIT_M = 4;

    private final Product product;
    private volatile @Nullable Boolean ofStair;
    private final ElementClassifier classifier;
    private final ElementClassifier.Classification classification;
    private volatile ElementRole role;
    private volatile @Nullable Kind kind;
    private volatile @Nullable Box bounds;
    private @Nullable Element element;

    FabricElement(Product product, ElementClassifier classifier) {
        this.product = product;
        this.classifier = classifier;
        this.classification = classifier.classify(product);
        this.role = classification.role();
    }

    Product product() {
        return product;
    }

    /** Final once {@link #planBody} has been called. */
    ElementRole role() {
        return role;
    }

    ElementClassifier.Classification classification() {
        return classification;
    }

    Kind kind() {
        Kind known = kind;
        if (known == null) {
            known = classifier.withGlass(product, classification.kind());
            kind = known;
        }
        return known;
    }

    /** Whether it takes the place of the roof or wall around it. */
    boolean isInset() {
        return kind() == Kind.GLAZING || kind() == Kind.DOOR;
    }

    /** Whether it is meant to face the weather. */
    boolean isRoofLike() {
        return kind() == Kind.ROOF || kind() == Kind.GLAZING;
    }

    /** Whether it has frames and panes rather than one skin. */
    boolean isJoinery() {
        return product.is("IfcWindow") || product.is("IfcDoor");
    }

    /** A window that is known to be a rooflight, rather than a glazed roof or canopy. */
    boolean isRooflightUnit() {
        Box box = bounds;
        return classification.isRooflight()
                && (product.is("IfcWindow") || (!isJoinery() && box != null && box.widthM() < WIDEST_UNIT_M));
    }

    /** Whether it could be a thin skin, if it closes a gap in the roof. A chimney or a column is none. */
    boolean mayDrum() {
        return product.is("IfcBeam")
                || product.is("IfcMember")
                || product.is("IfcCovering")
                || product.is("IfcDistributionElement");
    }

    boolean isOfStair() {
        Boolean known = ofStair;
        if (known == null) {
            known = classifier.isOfStair(product);
            ofStair = known;
        }
        return known;
    }

    boolean isConcrete() {
        return classifier.isConcrete(product);
    }

    /** A layer set beats the glazing properties. */
    private List<ModelLayer> layers() {
        List<ModelLayer> layers = product.layers();
        boolean bare = kind() == Kind.GLAZING && layers.stream().allMatch(layer -> layer.thicknessM() == null);
        List<ModelLayer> panes =
                bare ? classifier.paneMaterial(layers).map(product::statedPanes).orElse(List.of()) : List.of();
        return panes.isEmpty() ? layers : panes;
    }

    synchronized Element element() {
        if (element == null) {
            Box known = bounds;
            Point nowhere = new Point(0, 0, 0);
            // Cutting a wall's openings takes time, and leaves its bounds as they are.
            Box box = known != null
                    ? known
                    : bodyOf((kind() == Kind.WALL ? product.uncutShape() : product.shape()).solids())
                            .map(Body::bounds)
                            .orElse(new Box(nowhere, nowhere));
            Product whole = product.parent();
            Identity parent = whole != null && whole.is("IfcElement") ? whole.identity() : null;
            element = new Element(
                    product.identity(),
                    kind(),
                    layers(),
                    product.inputs(),
                    box,
                    parent,
                    (kind() == Kind.ROOF || kind() == Kind.SLAB) && product.isLoadBearing());
        }
        return element;
    }

    /** The body for the view from below. A sheet that turns out to stand upright becomes a wall. */
    Optional<Body<SightTarget>> planBody() {
        if (classification.role() == ElementRole.UPRIGHT) {
            // A lintel spans every opening, so cutting them out would change nothing in plan.
            return bodyOf(product.uncutShape().solids());
        }
        Optional<Body<SightTarget>> found = filledBody();
        if (found.isEmpty() || role != ElementRole.SHEET) {
            return found;
        }
        Body<SightTarget> body = found.get();
        Product host = product.host();
        boolean inRoof = host != null && (host.is("IfcRoof") || host.is("IfcSlab"));
        boolean unit =
                isJoinery() || (classification.isRooflight() && body.bounds().widthM() < WIDEST_UNIT_M);
        boolean stands = unit && !inRoof && Panes.stands(body);
        Body<SightTarget> flat = unit && !stands ? Panes.flatten(body) : body;
        if (stands || isUpright(flat)) {
            // A rooflight on a shaft is taller than it is wide.
            return Optional.of(inRoof ? Panes.flattenInPlan(body) : standing(flat));
        }
        return Optional.of(flat);
    }

    private Body<SightTarget> standing(Body<SightTarget> body) {
        role = ElementRole.UPRIGHT;
        return body;
    }

    /** For a glazing bar, which is deeper than it is wide but lies in a glazed roof. */
    Body<SightTarget> laidFlat(Body<SightTarget> body) {
        role = ElementRole.SHEET;
        return Panes.flattenInPlan(body);
    }

    /** The body for the view from the side. */
    Optional<Body<SightTarget>> sideBody() {
        return filledBody().map(body -> isJoinery() ? Panes.flatten(body) : body);
    }

    /** A window without a shape of its own is as large as the opening that it fills. */
    private Optional<Body<SightTarget>> filledBody() {
        Optional<Body<SightTarget>> body = bodyOf(product.shape().solids());
        Product opening = product.filledOpening();
        if (body.isEmpty() && opening != null && product.parts().isEmpty()) {
            body = bodyOf(opening.shape().solids());
        }
        if (body.isPresent()) {
            bounds = body.get().bounds();
        }
        return body;
    }

    private Optional<Body<SightTarget>> bodyOf(List<Polyhedron> solids) {
        return Body.of(this, solids);
    }

    private static boolean isUpright(Body<SightTarget> body) {
        double areaM2 = 0;
        double uprightM2 = 0;
        for (Facet facet : body.facets()) {
            areaM2 += facet.areaM2();
            uprightM2 += facet.isUpright() ? facet.areaM2() : 0;
        }
        // The transoms of a curtain wall that is one body add a good deal of level area.
        boolean facade = body.largestFacet().isUpright() && body.bounds().heightM() > SkyLineReader.HEADROOM_M;
        return uprightM2 > (facade ? 0.7 : 0.85) * areaM2;
    }
}
