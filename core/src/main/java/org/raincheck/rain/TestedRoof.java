package org.raincheck.rain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.DataRow;

/**
 * A laboratory result as a response to any rain, with any layers that were added below the specimen.
 *
 * @param perForce intensity over mean-square force, as a level re 1 pW/N², for each roof that the specimen may be
 * @param lined whether modelled layers were added
 */
record TestedRoof(List<Spectrum> perForce, boolean lined, List<String> warnings) {
    /** Roofs that stand in for a specimen whose layers are unknown. */
    private static final List<Construction> STAND_INS = DataRow.ofResource(TestedRoof.class, "stand-ins.csv").stream()
            .map(row -> Catalogue.standard().construction(row.text("construction")))
            .toList();

    /**
     * A stand-in counts for this much less per dB that it lies further from the tested level than the nearest does. It is
     * an estimate. Below 0.5, a louder test always gives a louder result.
     */
    private static final double DISCOUNT_DB_PER_DB = 0.25;

    /** A roof that the specimen may be, with its predicted intensity in the rain of the test. */
    private record Specimen(Construction roof, Spectrum predicted) {
        static Specimen of(Construction roof, Spectrum force) {
            return new Specimen(
                    roof,
                    ResponseModels.SEA.response(roof).radiated().times(force).times(RainCalculator.PICOWATTS_PER_WATT));
        }

        double missDb(LaboratoryData data) {
            return Math.abs(predicted.rainDbA() - data.intensity().rainDbA());
        }

        Spectrum intensity(LaboratoryData data, List<Layer> added) {
            Spectrum bare = data.hasSpectrum()
                    ? data.intensity()
                    : predicted.plusDb(data.intensity().rainDbA() - predicted.rainDbA());
            Construction whole = roof.withBelow(added);
            return hasSubstance(added)
                    ? bare.times(ResponseSelector.insertion(
                            whole,
                            ResponseModels.SEA.response(whole),
                            roof.layers().size()))
                    : bare;
        }
    }

    static TestedRoof of(Construction construction, LaboratoryData data, RainForce inTest) {
        Spectrum force = inTest.onRigidSurface();
        List<Layer> layers = construction.layers();
        List<Layer> tested = layers.subList(0, construction.testedLayers());
        List<Layer> added = layers.subList(tested.size(), layers.size());
        boolean lined = hasSubstance(added);
        if (data.hasSpectrum() && !lined) {
            return new TestedRoof(List.of(data.intensity().over(force)), false, List.of());
        }
        List<Specimen> specimens = (hasSubstance(tested) ? List.of(construction.withLayers(tested)) : STAND_INS)
                .stream()
                        .map(roof -> Specimen.of(roof, force))
                        .sorted(Comparator.comparingDouble(specimen -> specimen.missDb(data)))
                        .toList();
        double nearestDb = specimens.get(0).missDb(data);
        List<Spectrum> perForce = specimens.stream()
                .map(specimen -> specimen.intensity(data, added)
                        .plusDb(-DISCOUNT_DB_PER_DB * (specimen.missDb(data) - nearestDb))
                        .over(force))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!data.hasSpectrum()) {
            warnings.add("The test gives a single number, so the shape of its spectrum is "
                    + (hasSubstance(tested)
                            ? "predicted from the layers."
                            : "that of a usual roof of about its level."));
        }
        if (lined) {
            warnings.add("The layers below the tested roof are modelled, and no rain test stands behind them.");
        }
        return new TestedRoof(perForce, lined, warnings);
    }

    /** The least favourable reading, which depends on the rain and the slope. */
    Spectrum intensity(RainForce force) {
        Spectrum onRigidSurface = force.onRigidSurface();
        return perForce.stream()
                .map(response -> response.times(onRigidSurface))
                .max(Comparator.comparingDouble(Spectrum::rainDbA))
                .orElseThrow();
    }

    private static boolean hasSubstance(List<Layer> layers) {
        return layers.stream().anyMatch(layer -> !layer.is(Kind.AIR));
    }
}
