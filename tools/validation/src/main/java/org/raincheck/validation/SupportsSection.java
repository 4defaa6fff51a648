package org.raincheck.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.equipment.fabric.LinedLeaf;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.equipment.field.FieldMethod;
import org.raincheck.equipment.source.MobilityApproach;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The direct path through one wall, heavy or light. */
final class SupportsSection implements Section {
    private static final Spectrum POWER = Spectrum.ofDb(band -> 80);

    @Override
    public void write(Page page) {
        page.heading("Equipment: heavy and light walls");
        Complex source = new Complex(1e-3);
        double matchedDb = Decibels.ofRatio(MobilityApproach.powerPerFreeVelocity(source, source, Complex.ZERO)
                / MobilityApproach.powerPerFreeVelocity(source, source.divide(100), Complex.ZERO));
        page.claim(
                "A receiver as mobile as the source takes 14 dB more than one a hundredth as mobile (Bailhache and Villot: about 15)",
                Page.db(matchedDb) + " dB",
                Math.abs(matchedDb - 14) < 0.2);
        page.standing(Page.Standing.SHAPED);
        Panel concrete = buildUp("concrete:200").panel(7, 3);
        double dampedDbA = level(POWER, concrete, band -> 0.01 + 1 / Math.sqrt(Bands.nominalHz(band)))
                .totalDbA();
        double livelyDbA = level(POWER, concrete, band -> 0.01 + 0.3 / Math.sqrt(Bands.nominalHz(band)))
                .totalDbA();
        page.claimWithin(
                "80 dB in every band into 7 × 3 m of 200 mm concrete comes near the check values of 61 and 64 dB(A)",
                Math.max(Math.abs(dampedDbA - 61), Math.abs(livelyDbA - 64)),
                1.5);
        page.paragraph(
                "By Bailhache and Villot's Eq. 6, 80 dB in every band into 7 × 3 m of 200 mm concrete gives a normalized "
                        + Page.db(dampedDbA) + " dB(A) at a loss factor of 0.01 + 1/√f, and " + Page.db(livelyDbA)
                        + " dB(A) at 0.01 + 0.3/√f. The check values, 61 and 64, are whole decibels from a separate calculation whose"
                        + " density and radiation efficiency are not known. Ours miss them by about 1 dB, on the safe side, and the tolerance above was set with that in view.");
        sideBySide(page);
    }

    private static void sideBySide(Page page) {
        Panel heavy = buildUp("concrete-block:100").panel(4, 2.5);
        LinedLeaf frame = buildUp("osb:10 / air:90 / plasterboard:12.5");
        Panel light = frame.panel(4, 2.5);
        Complex pipe = new Complex(light.leaf().mobility());
        Function<Panel, Spectrum> installed = wall -> POWER.times(MobilityApproach.powerPerFreeVelocity(
                        pipe, new Complex(wall.leaf().mobility()), Complex.ZERO)
                * pipe.getReal());
        Function<Panel, Spectrum> velocity =
                wall -> Spectrum.ofRatios(band -> installed.apply(wall).ratio(band)
                        / PowerBalance.factorK(Bands.nominalHz(band), wall.typicalLossFactor(band), wall.massKg()));
        Function<Panel, Spectrum> radiated = wall -> level(installed.apply(wall), wall, wall::typicalLossFactor)
                .times(wall.framed() ? frame.back() : Spectrum.ofDb(band -> 0));
        page.paragraph("""
                Bailhache and Villot fixed one pipe to 100 mm concrete blocks and to a timber frame with OSB and plasterboard.
                Their spectra were not available, so the pipe here has the light wall's mobility, as they found, and the same
                free velocity in every band. The light wall's K and radiation efficiency are our estimates, where theirs were
                measured. Light minus heavy, in dB:
                """);
        page.table(
                List.of("Quantity", "63 Hz", "125 Hz", "250 Hz", "500 Hz", "1 kHz", "2 kHz", "The paper"),
                List.of(
                        row("Installed power", installed.apply(light).over(installed.apply(heavy)), "about 15"),
                        row(
                                "Velocity",
                                velocity.apply(light).over(velocity.apply(heavy)),
                                "about 10, falling with frequency"),
                        row(
                                "Radiated level",
                                radiated.apply(light).over(radiated.apply(heavy)),
                                "about 0; below 0 at low frequencies")));
        page.paragraph("""
                **The estimates overstate a framed wall's level.** By the plate formula these walls' mobilities differ some
                300-fold, where 100-fold was measured, and the tested frame lost far more than boards with a loss factor of 0.05
                do. One wall is too little to lower the estimates by, and they err on the safe side. Give `supportMobility`,
                `supportFactorK` and `supportRadiationEfficiency` where they are known.
                """);
        page.plot(
                "heavy-light",
                new Plot("One pipe on two walls, direct path", "Normalized level, dB")
                        .line("Concrete blocks", radiated.apply(heavy)::db)
                        .line("Timber frame", radiated.apply(light)::db));
    }

    private static List<String> row(String name, Spectrum difference, String paper) {
        List<String> row = new ArrayList<>(List.of(name));
        Stream.of(63, 125, 250, 500, 1000, 2000).forEach(hz -> row.add(Page.db(difference.db(Bands.indexOf(hz)))));
        row.add(paper);
        return row;
    }

    private static LinedLeaf buildUp(String layers) {
        return LinedLeaf.of(LayerSyntax.parseAll(layers, Catalogue.standard()), true);
    }

    private static Spectrum level(Spectrum power, Panel wall, IntToDoubleFunction lossFactor) {
        return FieldMethod.pressure(
                FieldMethod.radiatedPower(power, wall, lossFactor), band -> PowerBalance.REFERENCE_AREA_M2);
    }
}
