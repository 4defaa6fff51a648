package org.raincheck.assembly;

import java.util.List;
import org.raincheck.base.Origin;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;

/**
 * What a stack of elements is taken to be.
 *
 * @param name the type names of its elements, outside first
 * @param origins one for each layer of the construction
 * @param alternatives what else it could be where layers were guessed; the loudest sets the uncertainty
 */
public record Assembly(
        String name,
        Construction construction,
        Basis basis,
        List<LayerOrigin> origins,
        List<Construction> alternatives) {
    /**
     * Why a layer is what it is.
     *
     * @param modelName the model's word for it, if it has one
     * @param note how the model was read where it was not taken at its word
     */
    public record LayerOrigin(String modelName, Origin material, Origin thickness, String note) {}

    /** Without the origins, which seldom tell two apart. */
    @Override
    public int hashCode() {
        return 31 * name.hashCode() + construction.hashCode();
    }
}
