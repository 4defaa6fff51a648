package org.raincheck.layered;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Mounting;
import org.raincheck.layered.WavenumberIntegral.Sums;
import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.PointResponse;
import org.raincheck.plate.SpatialWindow;
import org.raincheck.sea.Buildup;
import org.raincheck.sea.Gap;
import org.raincheck.sea.ProfiledSheet;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** Guigou-Carter et al.'s infinite multi-layered model, with spatial windowing. It knows nothing of bridges. */
public final class LayeredModel {
    /** The relative error at which halving stops. The estimate is wary: results are then within 0.2 dB. */
    public static final double TOLERANCE = 0.04;

    private static final int MOST_HALVINGS = 6;

    /** A drop spreads its force over some millimetres, so it drives no shorter waves than these, in rad/m. */
    private static final double HIGHEST_WAVENUMBER = 2000;

    private static final PanelSize SANDWICH_PANEL = new PanelSize(3, 1);

    private final List<Layer> layers;
    private final LayerStack stack;
    private final double tolerance;

    private LayeredModel(Construction construction, SpatialWindow window, double tolerance) {
        Double stated = construction.lossFactor();
        this.layers = flattened(Buildup.withoutOuterAir(construction.layers()));
        this.stack = new LayerStack(
                layers,
                (layer, hz) -> stated == null || Gap.isSoft(layer) ? Mounting.lossFactor(layer, hz) : stated,
                window);
        this.tolerance = tolerance;
    }

    /** Through the window of the stated size, or else of the innermost leaf. */
    public static PointResponse of(Construction construction, double tolerance) {
        Buildup buildup = Buildup.of(construction);
        int last = buildup.gaps().size();
        boolean sandwich = last > 0 && buildup.leaves().get(last).layers().get(0).bonded();
        PanelSize size = sandwich && construction.size() == null
                ? SANDWICH_PANEL
                : buildup.leaves().get(last).size();
        return of(construction, SpatialWindow.of(size), tolerance);
    }

    public static PointResponse of(Construction construction, SpatialWindow window, double tolerance) {
        LayeredModel model = new LayeredModel(construction, window, tolerance);
        Sums[] means = new Sums[Bands.COUNT];
        Sums below = model.at(Bands.lowerHz(0));
        for (int band = 0; band < Bands.COUNT; band++) {
            Sums above = model.at(Bands.upperHz(band));
            means[band] = model.mean(Bands.lowerHz(band), below, Bands.upperHz(band), above, 0);
            below = above;
        }
        return new PointResponse(
                Spectrum.ofRatios(band -> means[band].mobility()),
                Spectrum.ofRatios(band -> means[band].slow()),
                Spectrum.ofRatios(band -> means[band].fast()));
    }

    /** Simpson's rule, halved where the middle sample shows a peak or a step. */
    private Sums mean(double fromHz, Sums from, double toHz, Sums to, int halvings) {
        double middleHz = (fromHz + toHz) / 2;
        Sums middle = at(middleHz);
        double bend = Math.abs((from.power() + to.power()) / 2 - middle.power());
        Sums sum = WavenumberIntegral.NOTHING;
        if (halvings == MOST_HALVINGS || bend <= 1.5 * tolerance * (1 << halvings) * middle.power()) {
            return sum.plus(from, 1.0 / 6).plus(middle, 4.0 / 6).plus(to, 1.0 / 6);
        }
        return sum.plus(mean(fromHz, from, middleHz, middle, halvings + 1), 0.5)
                .plus(mean(middleHz, middle, toHz, to, halvings + 1), 0.5);
    }

    private Sums at(double hz) {
        double slowestMS = Air.SOUND_SPEED_M_S;
        for (Layer layer : layers) {
            if (!Gap.isOpen(layer)) {
                Material material = layer.material();
                double shearMS = Math.sqrt(material.youngsModulusPa() / (3 * material.densityKgM3()));
                slowestMS = Math.min(slowestMS, Math.min(shearMS, layer.plate().bendingSpeedMS(hz)));
            }
        }
        return WavenumberIntegral.of(
                stack, hz, Math.min(HIGHEST_WAVENUMBER, 2.5 * 2 * Math.PI * hz / slowestMS), tolerance);
    }

    /** A loose profiled sheet becomes a flat one with the same mobility. A bonded one bends with its core. */
    private static List<Layer> flattened(List<Layer> layers) {
        List<Layer> flat = new ArrayList<>();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            boolean onCore = (index > 0 && layer.bonded() && Gap.isSoft(layers.get(index - 1)))
                    || (index + 1 < layers.size()
                            && layers.get(index + 1).bonded()
                            && Gap.isSoft(layers.get(index + 1)));
            double stiffening = ProfiledSheet.ribStiffnessNm(layer) / layer.plate().bendingStiffnessNm();
            flat.add(onCore || stiffening == 0 ? layer : stiffened(layer, Math.sqrt(1 + stiffening)));
        }
        return flat;
    }

    private static Layer stiffened(Layer layer, double factor) {
        Material material = layer.material();
        return new Layer(
                material.withYoungsModulus(factor * material.youngsModulusPa()),
                layer.thicknessM(),
                null,
                layer.bonded(),
                null);
    }
}
