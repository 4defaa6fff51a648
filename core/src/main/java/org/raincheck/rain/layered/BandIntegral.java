package org.raincheck.rain.layered;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Mounting;
import org.raincheck.leaf.LeafStack;
import org.raincheck.leaf.ProfiledSheet;
import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.SpatialWindow;
import org.raincheck.rain.layered.WavenumberIntegral.Sums;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The response of infinite layers to a point force, averaged over each band. */
public final class BandIntegral {
    /** The relative error at which halving stops. The validation page shows how near that comes. */
    public static final double TOLERANCE = 0.02;

    private static final int MOST_HALVINGS = 5;

    /** A drop spreads its force over some millimetres, so it drives no shorter waves than these, in rad/m. */
    private static final double HIGHEST_WAVENUMBER = 2000;

    /** Waves up to this multiple of the shortest free one are summed; shorter ones barely move. */
    private static final double WAVENUMBER_MARGIN = 2.5;

    /** Mindlin's factor for the shear stiffness of a thick plate. */
    private static final double SHEAR_CORRECTION = 0.86;

    /** An estimate of one panel between purlins. */
    private static final PanelSize SANDWICH_PANEL = new PanelSize(3, 1);

    private final List<Layer> layers;
    private final InfiniteLayers stack;
    private final double tolerance;

    private BandIntegral(Construction construction, SpatialWindow window, double tolerance) {
        Double stated = construction.lossFactor();
        this.layers = flattened(LeafStack.of(construction).layers());
        this.stack = new InfiniteLayers(
                layers,
                (layer, hz) -> stated == null || layer.isSoft() ? Mounting.lossFactor(layer, hz) : stated,
                window);
        this.tolerance = tolerance;
    }

    /** Through the window of the stated size, or else of the innermost leaf. */
    public static PointResponse of(Construction construction, double tolerance) {
        LeafStack leaves = LeafStack.of(construction);
        int last = leaves.gaps().size();
        boolean sandwich = last > 0 && leaves.leaves().get(last).layers().get(0).bonded();
        PanelSize size = sandwich && construction.size() == null
                ? SANDWICH_PANEL
                : leaves.leaves().get(last).size();
        return of(construction, SpatialWindow.of(size), tolerance);
    }

    public static PointResponse of(Construction construction, SpatialWindow window, double tolerance) {
        BandIntegral model = new BandIntegral(construction, window, tolerance);
        Sums[] means = new Sums[Bands.COUNT];
        Sums below = model.at(Bands.lowerHz(0));
        for (int band = 0; band < Bands.COUNT; band++) {
            Sums above = model.at(Bands.upperHz(band));
            Sums middle = model.at((Bands.lowerHz(band) + Bands.upperHz(band)) / 2);
            means[band] = model.mean(Bands.lowerHz(band), below, middle, Bands.upperHz(band), above, 0);
            below = above;
        }
        return new PointResponse(
                Spectrum.ofRatios(band -> means[band].mobility()),
                Spectrum.ofRatios(band -> means[band].slow()),
                Spectrum.ofRatios(band -> means[band].fast()));
    }

    /** Adaptive Simpson: a range is halved until its two halves agree with it. */
    private Sums mean(double fromHz, Sums from, Sums middle, double toHz, Sums to, int halvings) {
        double middleHz = (fromHz + toHz) / 2;
        Sums early = at((fromHz + middleHz) / 2);
        Sums late = at((middleHz + toHz) / 2);
        Sums halves = average(simpson(from, early, middle), simpson(middle, late, to));
        double change = Math.abs(halves.power() - simpson(from, middle, to).power());
        if (halvings == MOST_HALVINGS || change <= tolerance * (1 << halvings) * halves.power()) {
            return halves;
        }
        return average(
                mean(fromHz, from, early, middleHz, middle, halvings + 1),
                mean(middleHz, middle, late, toHz, to, halvings + 1));
    }

    private static Sums simpson(Sums from, Sums middle, Sums to) {
        return WavenumberIntegral.NOTHING
                .plus(from, 1.0 / 6)
                .plus(middle, 4.0 / 6)
                .plus(to, 1.0 / 6);
    }

    private static Sums average(Sums one, Sums other) {
        return WavenumberIntegral.NOTHING.plus(one, 0.5).plus(other, 0.5);
    }

    private Sums at(double hz) {
        double omega = 2 * Math.PI * hz;
        double shortest = Air.wavenumber(hz);
        List<Double> freeWaves = new ArrayList<>();
        for (Layer layer : layers) {
            if (!layer.isOpen()) {
                Material material = layer.material();
                double inertia = omega * omega * material.densityKgM3() / material.youngsModulusPa();
                double stretching = inertia * (1 - material.poissonRatio() * material.poissonRatio());
                double shearing = inertia * 2 * (1 + material.poissonRatio()) / SHEAR_CORRECTION;
                double thin = Math.pow(omega / layer.plate().bendingSpeedMS(hz), 2);
                // Mindlin's bending wave, which holds for thick layers too.
                double bending = Math.sqrt((shearing + stretching) / 2 + Math.hypot((shearing - stretching) / 2, thin));
                shortest = Math.max(shortest, bending);
                if (!layer.isSoft()) {
                    freeWaves.addAll(List.of(bending, Math.sqrt(stretching)));
                }
            }
        }
        return WavenumberIntegral.of(
                stack, hz, freeWaves, Math.min(HIGHEST_WAVENUMBER, WAVENUMBER_MARGIN * shortest), tolerance);
    }

    /** A loose profiled sheet becomes a flat one with the same mobility. A bonded one bends with its core. */
    private static List<Layer> flattened(List<Layer> layers) {
        List<Layer> flat = new ArrayList<>();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            boolean onCore =
                    (index > 0 && layer.bonded() && layers.get(index - 1).isSoft())
                            || (index + 1 < layers.size()
                                    && layers.get(index + 1).bonded()
                                    && layers.get(index + 1).isSoft());
            double stiffening =
                    ProfiledSheet.ribStiffnessNm(layer) / layer.plate().bendingStiffnessNm();
            flat.add(onCore || stiffening == 0 ? layer : stiffened(layer, Math.sqrt(1 + stiffening)));
        }
        return flat;
    }

    /** Thicker and less dense, so that only its bending changes. */
    private static Layer stiffened(Layer layer, double factor) {
        Material material = layer.material();
        double swelling = Math.sqrt(factor);
        return new Layer(
                material.withYoungsModulus(material.youngsModulusPa() / swelling)
                        .withDensity(material.densityKgM3() / swelling),
                layer.thicknessM() * swelling,
                null,
                layer.bonded(),
                null);
    }
}
