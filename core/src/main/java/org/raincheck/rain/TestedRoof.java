package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.rain.sea.SeaPaths;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.DataRow;

/**
 * A laboratory result as a response to any rain, with any layers that were added below the specimen.
 *
 * @param perForce intensity over mean-square force, as a level re 1 pW/N²
 * @param lined whether modelled layers were added
 */
record TestedRoof(Spectrum perForce, boolean lined, List<String> warnings) {
    /** Roofs that stand in for a specimen whose layers are unknown. */
    private static final List<Construction> STAND_INS = DataRow.ofResource(TestedRoof.class, "stand-ins.csv").stream()
            .map(row -> Catalogue.standard().construction(row.text("construction")))
            .toList();

    static TestedRoof of(Construction construction, LaboratoryData data, DropModel drop) {
        Spectrum force = new RainForce(data.rain(), drop, data.slopeDeg(), 0).onRigidSurface();
        List<Layer> layers = construction.layers();
        List<Layer> tested = layers.subList(0, construction.testedLayers());
        List<Layer> added = layers.subList(tested.size(), layers.size());
        List<String> warnings = new ArrayList<>();
        Spectrum intensity = data.intensity();
        if (!data.hasSpectrum()) {
            if (hasSubstance(tested)) {
                Spectrum shape = SeaPaths.of(LeafStack.of(construction.withLayers(tested)))
                        .response()
                        .radiated()
                        .times(force);
                intensity = shape.plusDb(intensity.rainDbA() - shape.rainDbA());
            }
            warnings.add("The test gives a single number, so the shape of its spectrum is "
                    + (hasSubstance(tested) ? "predicted from the layers." : "taken to be level."));
        }
        boolean lined = hasSubstance(added);
        if (lined) {
            intensity = intensity.times(hasSubstance(tested) ? insertion(construction, tested, added) : least(added));
            warnings.add("The layers below the tested roof are modelled, and no measurement stands behind them.");
        }
        return new TestedRoof(intensity.over(force), lined, warnings);
    }

    private static boolean hasSubstance(List<Layer> layers) {
        return layers.stream().anyMatch(layer -> !layer.is(Kind.AIR));
    }

    private static Spectrum insertion(Construction roof, List<Layer> tested, List<Layer> added) {
        Construction whole = roof.withLayers(tested).withBelow(added);
        return ResponseSelector.insertion(whole, SeaPaths.of(LeafStack.of(whole)), tested.size());
    }

    /** The smaller benefit under either stand-in, band by band. */
    private static Spectrum least(List<Layer> added) {
        List<Spectrum> insertions = STAND_INS.stream()
                .map(roof -> insertion(roof, roof.layers(), added))
                .toList();
        return Spectrum.ofRatios(band ->
                Math.max(insertions.get(0).ratio(band), insertions.get(1).ratio(band)));
    }
}
