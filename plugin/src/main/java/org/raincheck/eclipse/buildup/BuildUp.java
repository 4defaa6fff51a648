package org.raincheck.eclipse.buildup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.NamedConstruction;

/**
 * The layers in the editor. They are counted from the outside, those of the ceiling after those of the roof.
 *
 * @param catalogueId that of the roof while it is a catalogue entry; else empty
 * @param ceiling null to keep whatever the model has; empty for none
 */
public record BuildUp(
        Construction roof, String catalogueId, @Nullable List<Layer> ceiling) {
    List<Layer> layers() {
        return Stream.concat(roof.layers().stream(), ceiling == null ? Stream.empty() : ceiling.stream())
                .toList();
    }

    boolean isCeiling(int row) {
        return row >= roof.layers().size();
    }

    boolean hasRoofOf(BuildUp other) {
        return roof.equals(other.roof) && catalogueId.equals(other.catalogueId);
    }

    /** A roof takes the place of the roof, and a ceiling that of the ceiling. */
    BuildUp with(NamedConstruction entry) {
        return entry.construction().isCeiling()
                ? withCeiling(entry.construction().layers())
                : new BuildUp(entry.construction(), entry.id(), ceiling);
    }

    BuildUp withCeiling(List<Layer> layers) {
        return new BuildUp(roof, catalogueId, List.copyOf(layers));
    }

    BuildUp replacing(int row, Layer layer) {
        return layers().get(row).equals(layer) ? this : changing(row, (layers, index) -> layers.set(index, layer));
    }

    /** Under this row, in the same part. Row -1 is above the roof. */
    BuildUp adding(int row, Layer layer) {
        return changing(row, (layers, index) -> layers.add(index + 1, layer));
    }

    BuildUp removing(int row) {
        return changing(row, (layers, index) -> layers.remove(index));
    }

    /** A layer stays in its part. */
    boolean canMove(int row, int step) {
        return Math.min(row, row + step) >= 0
                && Math.max(row, row + step) < layers().size()
                && isCeiling(row) == isCeiling(row + step);
    }

    BuildUp moving(int row, int step) {
        return changing(row, (layers, index) -> Collections.swap(layers, index, index + step));
    }

    /** The change gets the part that the row is in, and its index there. */
    private BuildUp changing(int row, ObjIntConsumer<List<Layer>> change) {
        int outer = roof.layers().size();
        List<Layer> part = new ArrayList<>(isCeiling(row) ? layers().subList(outer, layers().size()) : roof.layers());
        change.accept(part, isCeiling(row) ? row - outer : row);
        return isCeiling(row) ? withCeiling(part) : new BuildUp(roof.withLayers(part), "", ceiling);
    }
}
