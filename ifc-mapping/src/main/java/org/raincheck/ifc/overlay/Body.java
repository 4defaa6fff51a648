package org.raincheck.ifc.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.raincheck.building.Box;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;

/**
 * The facets of one thing, whether they close into solids or not.
 *
 * @param <T> what it is the body of
 */
public final class Body<T> {
    private final T owner;
    private final List<Facet> facets;
    private final Box bounds;

    /** There must be at least one facet. */
    public Body(T owner, List<Facet> facets) {
        Box all = facets.get(0).bounds();
        for (Facet facet : facets) {
            all = all.union(facet.bounds());
        }
        this.owner = owner;
        this.facets = facets;
        this.bounds = all;
    }

    /** Empty if no face has an area. */
    public static <T> Optional<Body<T>> of(T owner, List<Polyhedron> solids) {
        List<Facet> facets = new ArrayList<>();
        for (int i = 0; i < solids.size(); i++) {
            for (Face face : solids.get(i).faces()) {
                Facet facet = Facet.of(face, solids.get(i).closed() ? i : Facet.OPEN);
                if (facet != null) {
                    facets.add(facet);
                }
            }
        }
        return facets.isEmpty() ? Optional.empty() : Optional.of(new Body<>(owner, facets));
    }

    public T owner() {
        return owner;
    }

    public List<Facet> facets() {
        return facets;
    }

    public Box bounds() {
        return bounds;
    }

    public Facet largestFacet() {
        Facet largest = facets.get(0);
        for (Facet facet : facets) {
            largest = facet.areaM2() > largest.areaM2() ? facet : largest;
        }
        return largest;
    }

    /** Looking up, with u along the longest level edge, so that the view turns with the building. */
    public Frame planFrame() {
        double longest = 0;
        double angleRad = 0;
        for (Facet facet : facets) {
            double[] loop = facet.loops().get(0);
            for (int from = loop.length - 3, to = 0; to < loop.length; from = to, to += 3) {
                double x = loop[to] - loop[from];
                double y = loop[to + 1] - loop[from + 1];
                if (x * x + y * y > longest * 1.001) {
                    longest = x * x + y * y;
                    angleRad = Math.atan2(y, x);
                }
            }
        }
        return Frame.upward(bounds.centre(), angleRad);
    }
}
