package org.raincheck.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.plate.PanelSize;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** Guigou-Carter, Villot and Horlville's two glazings. */
final class ThreeModelsSection implements Section {
    private static final List<String> MODELS = List.of("sea", "modal", "layered");

    /** Their Table 2. */
    private static final Material GLASS = new Material(
            "glass", "Glass", Material.Kind.GLASS, 2500, 62e9, 0.22, 0.05, 0, 0, "glass", "Guigou-Carter et al.");

    @Override
    public void write(Page page) {
        page.heading("The three response models");
        page.paragraph("""
                Guigou-Carter, Villot and Horlville calculate two glazings of 1.48 m by 1.23 m under their Heavy 2 rain.
                We compare with what the text says of the figures, not with the curves. The 10 mm pane peaks at its critical
                frequency of 1250 Hz, above which the models agree. The 10/6/4 unit has its cavity resonance near 315 Hz.
                For that unit, all three models include the same path through the edge spacer, which the paper leaves
                out. It sets the level above 2 kHz, so their agreement there proves nothing.
                """);
        List<Spectrum> single = plotted(page, "single-glazing", "10 mm glass", List.of(Layer.of(GLASS, 0.01)));
        Layer air = Roofs.of("air:6").layers().get(0);
        List<Spectrum> unit = plotted(
                page, "double-glazing", "10/6/4 glazing", List.of(Layer.of(GLASS, 0.01), air, Layer.of(GLASS, 0.004)));
        page.claimWithin(
                "10 mm pane: the three models agree above coincidence",
                Roofs.largest(1600, 5000, band -> spread(single, band)),
                2);
        claimPeaks(page, "10 mm pane: SEA, modal and layered peak at 1250 Hz", single, 1250);
        claimPeaks(page, "10/6/4 unit: SEA, modal and layered peak at 315 Hz", unit, 315);
    }

    private static List<Spectrum> plotted(Page page, String file, String title, List<Layer> layers) {
        Construction glazing =
                Construction.of(layers).withSize(new PanelSize(1.48, 1.23)).withLossFactor(GLASS.lossFactor());
        Plot plot = new Plot(title + " under Heavy 2 rain", Roofs.INTENSITY_UNIT);
        List<Spectrum> results = new ArrayList<>();
        for (String model : MODELS) {
            Spectrum intensity =
                    Roofs.predict(glazing, 0, "heavy-2", null, model).intensity();
            plot.line(model + ", " + Page.db(intensity.rainDbA()) + " dB(A)", intensity::db);
            results.add(intensity);
        }
        page.plot(file, plot);
        return results;
    }

    private static double spread(List<Spectrum> results, int band) {
        DoubleSummaryStatistics levels =
                results.stream().mapToDouble(result -> result.db(band)).summaryStatistics();
        return levels.getMax() - levels.getMin();
    }

    private static void claimPeaks(Page page, String statement, List<Spectrum> results, int expectedHz) {
        List<Integer> peaks = results.stream()
                .map(result -> IntStream.range(0, Bands.COUNT)
                        .boxed()
                        .max(Comparator.comparingDouble(result::db))
                        .orElseThrow())
                .toList();
        page.claim(
                statement + ", give or take a band",
                String.join(
                                ", ",
                                peaks.stream()
                                        .map(band -> "" + Bands.nominalHz(band))
                                        .toList()) + " Hz",
                peaks.stream().allMatch(band -> Math.abs(band - Bands.indexOf(expectedHz)) <= 1));
    }
}
