package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.Impact;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The force of a drop, and the power that a rain puts into a pane. */
final class DropSection implements Section {
    private static final Impact LARGE_DROP = Impact.level(4.5, 9.31);
    private static final List<Integer> CHECKED_HZ = List.of(100, 400, 1000, 2000, 5000);

    @Override
    public void write(Page page) {
        page.heading("Drops and power input");
        page.standing(Page.Standing.SHAPED);
        page.paragraph("""
                The pulses of Yu and Hopkins are rebuilt without their equations, from the paper's tables and its
                text. For a 4.5 mm drop at terminal speed, the text says that the idealised pulses agree with the
                measured one within 1 dB up to 800 Hz, and that the paraboloid is about 8 dB low at 5 kHz.
                """);
        Plot plot = new Plot("A 4.5 mm drop at terminal speed", "Energy spectrum re momentum squared, dB");
        for (DropModel model : List.of(
                DropModel.EMPIRICAL,
                DropModel.PARABOLOID,
                DropModel.SEMI_EMPIRICAL,
                DropModel.CYLINDER_HEMISPHERE,
                DropModel.EMPIRICAL_2_MM)) {
            plot.line(model.id(), energyDb(model));
        }
        page.plot("drops", plot);
        IntToDoubleFunction empirical = energyDb(DropModel.EMPIRICAL);
        IntToDoubleFunction paraboloid = energyDb(DropModel.PARABOLOID);
        IntToDoubleFunction semiEmpirical = energyDb(DropModel.SEMI_EMPIRICAL);
        IntToDoubleFunction gap = band -> empirical.applyAsDouble(band) - paraboloid.applyAsDouble(band);
        page.claimWithin(
                "Rebuilt empirical pulse: agrees with the paraboloid to 800 Hz", Roofs.largest(50, 800, gap), 1);
        page.claimWithin(
                "Rebuilt empirical pulse: 8 dB above the paraboloid at 5 kHz,",
                gap.applyAsDouble(Bands.COUNT - 1) - 8,
                1);
        page.claimWithin(
                "Rebuilt semi-empirical pulse: agrees with the empirical one",
                Roofs.largest(50, 5000, band -> semiEmpirical.applyAsDouble(band) - empirical.applyAsDouble(band)),
                2.5);
        page.standing(Page.Standing.CALCULATION);
        powerInput(page);
    }

    private static void powerInput(Page page) {
        page.paragraph("""
                The power input into level 6 mm glass by the paraboloid, in dB re 1 pW/m², with a separate calculation
                of the same equations in brackets:
                """);
        List<List<String>> rows = new ArrayList<>();
        double worst = Math.max(
                addRow(rows, "artificial-heavy", 61.8, 66.4, 62.8, 59.7, 55.3),
                addRow(rows, "natural:40", 55.5, 61.0, 62.4, 58.1, 53.9));
        page.table(List.of("Rain", "100 Hz", "400 Hz", "1 kHz", "2 kHz", "5 kHz"), rows);
        page.claimWithin("Power input: agrees with a separate calculation", worst, 0.3);
        Spectrum natural = power("natural:40");
        Spectrum standIn = power("artificial-heavy-2");
        page.claimWithin(
                "Guigou-Carter's Heavy 2 stands in for natural rain of 40 mm/h",
                Roofs.largest(50, 5000, band -> standIn.db(band) - natural.db(band)),
                2.5);
    }

    private static double addRow(List<List<String>> rows, String rain, double... expectedDb) {
        Spectrum power = power(rain);
        List<String> cells = new ArrayList<>(List.of(rain));
        double worst = 0;
        for (int column = 0; column < expectedDb.length; column++) {
            double level = power.db(Bands.indexOf(CHECKED_HZ.get(column)));
            cells.add(db(level) + " (" + db(expectedDb[column]) + ")");
            worst = Math.max(worst, Math.abs(level - expectedDb[column]));
        }
        rows.add(cells);
        return worst;
    }

    private static Spectrum power(String rain) {
        return Roofs.predict(Roofs.of("glass:6"), 0, rain, null, "auto").powerInput();
    }

    private static IntToDoubleFunction energyDb(DropModel model) {
        double momentum = LARGE_DROP.momentumNs();
        return band -> Decibels.ofRatio(model.pulse(LARGE_DROP).energyAt(Bands.exactHz(band)) / (momentum * momentum));
    }
}
