package org.raincheck.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.plate.Air;
import org.raincheck.plate.Plate;
import org.raincheck.plate.SpatialWindow;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.rain.layered.BandIntegral;
import org.raincheck.rain.layered.InfiniteLayers;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.DataRow;
import org.raincheck.weather.Rainfall;

/** The transfer matrices against closed forms, another solver and themselves at a finer tolerance. */
final class TransferMatrixSection implements Section {
    private static final int PLOTTED_ANGLE_DEG = 45;
    private static final double FINE_TOLERANCE = 0.001;

    @Override
    public void write(Page page) {
        page.heading("Transfer matrices");
        page.paragraph("""
                The sound reduction index of infinite layers for a plane wave, against pymls 1.8.1 at 0°, 45° and 75°.
                `tools/validation/pymls_reference.py` writes the reference values. That solver bonds all layers in
                contact; sliding is checked against the sum of two thin plates.
                """);
        againstPymls(page);
        closedForms(page);
        convergence(page);
    }

    private static void againstPymls(Page page) {
        Plot plot = new Plot("Plane wave at 45°: lines by Raincheck, points by pymls", "Sound reduction index, dB");
        List<List<String>> rows = new ArrayList<>();
        double worst = 0;
        for (DataRow row : DataRow.ofResource(TransferMatrixSection.class, "pymls.csv")) {
            IntToDoubleFunction ours = reduction(row.text("layers"), row.number("angleDeg"));
            IntToDoubleFunction theirs = band -> row.number("" + Bands.nominalHz(band));
            double difference = Roofs.largest(50, 5000, band -> ours.applyAsDouble(band) - theirs.applyAsDouble(band));
            worst = Math.max(worst, difference);
            if (row.number("angleDeg") == PLOTTED_ANGLE_DEG) {
                plot.line(row.text("name"), ours).points("pymls", theirs);
                rows.add(List.of(row.text("name"), "`" + row.text("layers") + "`", Numbers.fixed(difference, 3)));
            }
        }
        page.plot("pymls", plot);
        page.table(List.of("Stack", "Layers", "Largest difference at 45°, dB"), rows);
        page.claimWithin("Transfer matrices: agree with pymls", worst, 0.1);
    }

    private static void closedForms(Page page) {
        Plate steel = plate("steel:1");
        IntToDoubleFunction normal = reduction("steel:1", 0);
        page.claimWithin(
                "Transfer matrices: the mass law for 1 mm steel",
                Roofs.largest(50, 5000, band -> normal.applyAsDouble(band) - thinPlateDb(steel, 0, band, 0)),
                0.1);
        Plate pane = plate("glass:3");
        Plate twoPanes = new Plate(2 * pane.massKgM2(), 2 * pane.bendingStiffnessNm());
        double loss = Catalogue.standard().material("glass").lossFactor();
        IntToDoubleFunction sliding = reduction("glass:3 / glass:3", 45);
        page.claimWithin(
                "Transfer matrices: two sliding 3 mm panes as thin plates at 45°,",
                Roofs.largest(50, 5000, band -> sliding.applyAsDouble(band) - thinPlateDb(twoPanes, loss, band, 45)),
                0.2);
        PointResponse point = BandIntegral.of(Roofs.of("steel:1"), SpatialWindow.INFINITE, BandIntegral.TOLERANCE);
        page.claimWithin(
                "Transfer matrices: a thin plate's mobility under a point force, from 200 Hz,",
                Roofs.largest(200, 5000, band -> point.mobility().db(band) - Decibels.ofRatio(steel.mobility())),
                0.3);
        page.claimWithin(
                "Transfer matrices: a thin plate's near field, up to 2 kHz,",
                Roofs.largest(
                        50,
                        2000,
                        band -> point.radiated().db(band)
                                - Decibels.ofRatio(steel.nearFieldPower(Bands.exactHz(band)))),
                0.2);
    }

    private static void convergence(Page page) {
        page.paragraph("""
                A point force is an integral over wavenumber, and a band is one over frequency. Both are adaptive. This
                is the change when the tolerance is made twenty times finer. The first stack is that of the benchmark.
                Triple glazing is the catalogue's worst case: a narrow peak in one band falls between the samples.
                """);
        Catalogue catalogue = Catalogue.standard();
        List<Construction> stacks = List.of(
                catalogue
                        .construction("membrane-wool-steel-deck")
                        .withBelow(catalogue
                                .construction("plasterboard-ceiling-absorber")
                                .layers()),
                catalogue.construction("sandwich-panel-pir"),
                catalogue.construction("sandwich-panel-wool"),
                catalogue.construction("double-glazing"),
                catalogue.construction("insulated-concrete"),
                catalogue.construction("triple-glazing"));
        List<List<String>> rows = new ArrayList<>();
        double worst = 0;
        Spectrum heavy = new RainForce(Rainfall.HEAVY, DropModel.PARABOLOID, 0, 0).onRigidSurface();
        for (Construction stack : stacks) {
            Spectrum usual = BandIntegral.of(stack, BandIntegral.TOLERANCE).radiated();
            Spectrum fine = BandIntegral.of(stack, FINE_TOLERANCE).radiated();
            double change = Roofs.largest(50, 5000, band -> usual.db(band) - fine.db(band));
            double changeDbA =
                    Math.abs(heavy.times(usual).rainDbA() - heavy.times(fine).rainDbA());
            if (rows.isEmpty()) {
                page.claimWithin("Transfer matrices: the six-layer roof is converged in every band", change, 0.2);
            }
            rows.add(List.of("`" + stack.text() + "`", Numbers.fixed(change, 2), Numbers.fixed(changeDbA, 2)));
            worst = Math.max(worst, changeDbA);
        }
        page.table(List.of("Layers", "Worst band, dB", "LIA, dB"), rows);
        page.claimWithin("Transfer matrices: LIA is converged for each of six stacks", worst, 0.2);
    }

    private static IntToDoubleFunction reduction(String layers, double angleDeg) {
        // pymls has no loss in air.
        InfiniteLayers stack = new InfiniteLayers(
                Roofs.of(layers).layers(),
                (layer, hz) -> layer.material().id().equals("air")
                        ? 0
                        : layer.material().lossFactor(),
                SpatialWindow.INFINITE);
        return band -> -Decibels.ofRatio(stack.transmission(Bands.nominalHz(band), angleDeg));
    }

    private static Plate plate(String layer) {
        return Roofs.of(layer).layers().get(0).plate();
    }

    /** Cremer's result, which is the mass law at normal incidence. */
    private static double thinPlateDb(Plate plate, double lossFactor, int band, double angleDeg) {
        double hz = Bands.nominalHz(band);
        double angle = Math.toRadians(angleDeg);
        double mass = Math.PI * hz * plate.massKgM2() * Math.cos(angle) / Air.IMPEDANCE_PA_S_M;
        double stiffness = Math.pow(hz / plate.criticalHz(), 2) * Math.pow(Math.sin(angle), 4);
        return 2 * Decibels.ofRatio(Math.hypot(1 + mass * stiffness * lossFactor, mass * (1 - stiffness)));
    }
}
