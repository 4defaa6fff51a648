package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.construction.Construction;
import org.raincheck.construction.laboratory.ReferencePane;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The one measured spectrum. */
final class ReferencePaneSection implements Section {
    private static final double SLOPE_DEG = 30;
    private static final Spectrum REFERENCE = ReferencePane.intensity();

    @Override
    public void write(Page page) {
        Construction pane = Roofs.of("glass:6");
        Spectrum predicted = Roofs.predict(pane, SLOPE_DEG).intensity();
        page.heading("The ISO reference pane");
        page.standing(Page.Standing.SHAPED);
        page.paragraph("""
                ISO 10140-5, Table I.1, gives the intensity of 6 mm glass, 1.25 m by 1.5 m, under heavy rain. We have
                the table at second hand, from the phonometry library, and take the standard slope of 30°. The
                prediction is `raincheck roof --layer glass:6 --slope 30`.

                No parameter is fitted to these levels, but the comparison is not blind. Framed glass takes its loss
                factor from the same table, and the default drop model and clamped edges were chosen with it in view.
                """);
        page.plot(
                "reference-pane",
                new Plot("ISO reference pane under heavy rain", Roofs.INTENSITY_UNIT)
                        .line("Raincheck, defaults", predicted::db)
                        .line("Semi-empirical drop", by(pane, DropModel.SEMI_EMPIRICAL, "auto")::db)
                        .points(
                                "ISO 10140-5",
                                band -> band < ReferencePane.FIRST_BAND ? Double.NaN : REFERENCE.db(band)));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("ISO 10140-5", "", db(REFERENCE.rainDbA()), ""));
        for (DropModel drop : DropModel.values()) {
            rows.add(row(pane, drop, "sea"));
        }
        rows.add(row(pane, DropModel.PARABOLOID, "modal"));
        rows.add(row(pane, DropModel.PARABOLOID, "layered"));
        page.table(List.of("Drop", "Response", "LIA, dB", "Band error, dB rms"), rows);
        page.claimWithin("ISO reference pane: LIA", predicted.rainDbA() - REFERENCE.rainDbA(), 2);
        page.claimWithin("ISO reference pane: rms band error", rmsError(predicted), 3);
    }

    private static List<String> row(Construction pane, DropModel drop, String model) {
        Spectrum predicted = by(pane, drop, model);
        return List.of(drop.id(), model, db(predicted.rainDbA()), db(rmsError(predicted)));
    }

    private static Spectrum by(Construction pane, DropModel drop, String model) {
        return Roofs.predict(pane, SLOPE_DEG, "heavy", drop, model).intensity();
    }

    private static double rmsError(Spectrum predicted) {
        return Math.sqrt(IntStream.range(ReferencePane.FIRST_BAND, Bands.COUNT)
                .mapToDouble(band -> Math.pow(predicted.db(band) - REFERENCE.db(band), 2))
                .average()
                .orElseThrow());
    }
}
