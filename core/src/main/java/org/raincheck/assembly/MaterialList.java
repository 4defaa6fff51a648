package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Material;

/** Makes layers of materials that are listed without thicknesses, and perhaps in no order. */
final class MaterialList {
    private MaterialList() {}

    static List<DrawnLayer> stacked(List<DrawnLayer> listed, double measuredM, Element.Kind kind, MaterialNames names) {
        List<DrawnLayer> layers = new ArrayList<>();
        List<DrawnLayer> coverings = new ArrayList<>();
        for (DrawnLayer layer : listed) {
            if (layer.substance() == null && names.terms(layer.name()).contains("roofing")) {
                coverings.add(layer);
            } else if (!layer.has(Substance.Form.NOTHING)) {
                layers.add(layer);
            }
        }
        boolean inOrder =
                !coverings.isEmpty() || layers.isEmpty() || layers.get(0).place() <= MaterialPractice.SHEET_PLACE;
        if (kind != Element.Kind.WALL && !inOrder) {
            layers.sort(Comparator.comparingInt(DrawnLayer::place));
        }
        layers.addAll(0, coverings);
        return shared(layers, measuredM);
    }

    /** Sheets and boards take their usual thickness, and the bulky layers share the rest. */
    private static List<DrawnLayer> shared(List<DrawnLayer> layers, double measuredM) {
        double restM = measuredM;
        double bulkM = 0;
        double masonryM = 0;
        for (DrawnLayer layer : layers) {
            if (isBulk(layer)) {
                bulkM += usualM(layer);
                masonryM += layer.is(Material.Kind.MASONRY) ? usualM(layer) : 0;
            } else {
                restM -= layer.thicknessM() > 0 ? layer.thicknessM() : usualM(layer);
            }
        }
        double scale = measuredM > 0 && bulkM > 0 ? Math.min(10, Math.max(0.1, restM / bulkM)) : 1;
        // Beside insulation, masonry is given no more than is usual.
        double masonryScale = masonryM < bulkM ? Math.min(1, scale) : scale;
        double lightScale = masonryM < bulkM ? (scale * bulkM - masonryScale * masonryM) / (bulkM - masonryM) : 1;
        List<DrawnLayer> sized = new ArrayList<>();
        for (DrawnLayer layer : layers) {
            double factor = !isBulk(layer) ? 1 : layer.is(Material.Kind.MASONRY) ? masonryScale : lightScale;
            double thicknessM = Numbers.round(usualM(layer) * factor, isBulk(layer) ? 3 : 5);
            sized.add(layer.thicknessM() > 0 ? layer : layer.withThickness(thicknessM, Origin.ASSUMED));
        }
        return sized;
    }

    private static boolean isBulk(DrawnLayer layer) {
        return layer.thicknessM() == 0 && (usualM(layer) >= 0.1 || layer.is(Material.Kind.AIR));
    }

    private static double usualM(DrawnLayer layer) {
        Substance substance = layer.substance();
        return substance == null ? 0 : MaterialPractice.of(substance.material()).usualM();
    }
}
