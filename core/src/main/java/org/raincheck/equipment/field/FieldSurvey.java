package org.raincheck.equipment.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.equipment.fabric.LinedLeaf;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.plate.PanelSize;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.spectrum.input.BandValues;

/**
 * What follows from a site measurement, as the options of {@code raincheck source} describe it.
 *
 * @param quantities in the order in which they follow from each other
 */
public record FieldSurvey(List<Quantity> quantities, List<String> warnings) {
    /** Where the plate explains nearly all of the measured level, the rest is known only to be at most this part. */
    private static final double LEAST_AIRBORNE_PART = 0.25;

    /**
     * One spectrum of the result.
     *
     * @param id its name in JSON, and as a key of an equipment rule where it is one
     * @param symbol its heading in a table
     */
    public record Quantity(String id, String symbol, String meaning, Spectrum spectrum) {}

    /** A wall or floor as the options give it. */
    private record Receiver(LinedLeaf buildUp, Panel panel, IntToDoubleFunction lossFactor) {
        Spectrum radiated(Spectrum power) {
            return FieldMethod.radiatedPower(power, panel, lossFactor);
        }
    }

    /** The options are keyed by their flags, such as {@code --velocity}. */
    public static FieldSurvey of(Setting options) {
        FieldSurvey survey = new FieldSurvey(new ArrayList<>(), new ArrayList<>());
        Receiver tested = survey.receiver(options, "--");
        double referenceMS = options.get("--velocity-reference")
                .map(reference -> reference.number(1e-12, 1))
                .orElse(FieldMethod.VELOCITY_REFERENCE_MS);
        Spectrum velocity =
                BandValues.ofLevels(options.require("--velocity")).levels().times(referenceMS * referenceMS);
        Spectrum power = FieldMethod.structureBornePower(velocity, tested.panel(), tested.lossFactor());
        survey.warnings.addAll(
                options.get("--velocity-reference").isPresent()
                        ? List.of()
                        : List.of(
                                "Velocity levels are taken re 5e-8 m/s. For 1e-9 m/s, give --velocity-reference 1e-9."));
        survey.add("installedPowerDb", "LWs", "structure-borne power into the tested plate, re 1 pW", power);
        survey.add(
                "blockedForceDb",
                "LF",
                "force that puts it there, re 1 µN: it holds for any heavy wall or floor",
                power.times(1 / tested.panel().leaf().mobility()));
        Spectrum radiated = tested.radiated(power);
        survey.add(
                "radiatedPowerDb",
                "LWas",
                "sound power from each face of the plate: outdoors, if it is a facade",
                radiated);
        Spectrum radiatedThere = radiated;
        if (options.get("--to-layer").isPresent() || options.get("--to-size").isPresent()) {
            Receiver other = survey.receiver(options, "--to-");
            Spectrum moved = FieldMethod.moved(power, tested.panel(), other.panel());
            radiatedThere = other.radiated(moved);
            survey.add("movedPowerDb", "LWs2", "structure-borne power into the other receiver", moved);
            survey.add("movedRadiatedPowerDb", "LWas2", "sound power from each face of that receiver", radiatedThere);
        }
        if (options.get("--pressure").isPresent()) {
            survey.addAirborne(options, radiated, radiatedThere);
        } else {
            for (String flag : List.of("--opening", "--facade-layer", "--facade-size", "--absorption")) {
                options.get(flag).ifPresent(option -> {
                    throw option.error("needs --pressure, the level measured in the room.");
                });
            }
        }
        return survey;
    }

    /** What an equipment rule needs to put the source on any heavy wall or floor. */
    public List<Quantity> sourceData() {
        return quantities.stream()
                .filter(quantity -> List.of("blockedForceDb", "airbornePowerDb").contains(quantity.id()))
                .toList();
    }

    private void addAirborne(Setting options, Spectrum radiated, Spectrum radiatedThere) {
        Spectrum measured = BandValues.ofLevels(options.require("--pressure")).levels();
        IntToDoubleFunction absorptionM2 = BandValues.of(options.require("--absorption"), 0.1, 1e5)::at;
        Spectrum fromPlate = FieldMethod.pressure(radiated, absorptionM2);
        List<String> masked = new ArrayList<>();
        for (int band = 0; band < Bands.COUNT; band++) {
            if (measured.ratio(band) > 0 && fromPlate.ratio(band) > (1 - LEAST_AIRBORNE_PART) * measured.ratio(band)) {
                masked.add(Integer.toString(Bands.nominalHz(band)));
            }
        }
        if (!masked.isEmpty()) {
            warnings.add(
                    "At " + String.join(", ", masked) + " Hz the plate explains the measured level, so the airborne"
                            + " power there is an upper bound, 6 dB below it.");
        }
        Spectrum direct = Spectrum.ofRatios(band ->
                Math.max(measured.ratio(band) - fromPlate.ratio(band), LEAST_AIRBORNE_PART * measured.ratio(band)));
        add("structureBorneLevelDb", "Lps", "level in the room from the plate, re 20 µPa", fromPlate);
        add("airborneLevelDb", "Lpa", "level in the room from the source itself", direct);
        add(
                "airbornePowerDb",
                "LWa",
                "airborne sound power of the source",
                FieldMethod.powerInto(direct, absorptionM2));
        Spectrum inRoom = radiatedThere.equals(radiated)
                ? measured
                : direct.plus(FieldMethod.pressure(radiatedThere, absorptionM2));
        options.get("--opening").ifPresent(opening -> {
            double areaM2 = opening.number(0.001, 1e4);
            add(
                    "openingPowerDb",
                    "LWo",
                    "sound power through the opening",
                    FieldMethod.powerInto(inRoom, band -> areaM2));
        });
        if (options.get("--facade-layer").isPresent()
                || options.get("--facade-size").isPresent()) {
            Receiver facade = receiver(options, "--facade-");
            add("facadePowerDb", "LWf", "sound power of the room's noise through the facade", through(facade, inRoom));
        }
    }

    private static Spectrum through(Receiver facade, Spectrum inRoom) {
        Panel panel = facade.panel();
        Spectrum forced = facade.buildUp().forcedTransmission(panel);
        return FieldMethod.powerInto(inRoom, band -> {
            double resonant = panel.outline()
                    .resonantTransmission(
                            Bands.nominalHz(band),
                            panel.radiationEfficiency(band),
                            facade.lossFactor().applyAsDouble(band));
            return panel.areaM2() * Math.min(1, forced.ratio(band) + resonant);
        });
    }

    private Receiver receiver(Setting options, String prefix) {
        LinedLeaf buildUp = LinedLeaf.of(
                options.require(prefix + "layer").parsed(text -> LayerSyntax.parseAll(text, Catalogue.standard())),
                true);
        PanelSize size = options.require(prefix + "size").parsed(PanelSize::parse);
        Panel panel = buildUp.panel(size.lengthM(), size.widthM());
        if (buildUp.framed() && !prefix.equals("--facade-")) {
            warnings.add("The plate of " + prefix + "layer is light. The method takes the source as a force source and"
                    + " the plate as homogeneous, so its result is a rough estimate.");
        }
        IntToDoubleFunction lossFactor = options.get(prefix + "loss-factor")
                .<IntToDoubleFunction>map(given -> BandValues.of(given, 1e-4, 2)::at)
                // Too low a loss factor understates a measured source, and too high a one a predicted level.
                .orElse(prefix.equals("--") ? band -> highLossFactor(panel, band) : panel::typicalLossFactor);
        if (prefix.equals("--") && options.get("--loss-factor").isEmpty()) {
            warnings.add("No --loss-factor was given, so the high end of what buildings show is taken. The power may"
                    + " be up to 5 dB lower.");
        }
        return new Receiver(buildUp, panel, lossFactor);
    }

    private static double highLossFactor(Panel panel, int band) {
        return panel.lumpedLossFactor() + 1 / Math.sqrt(Bands.nominalHz(band));
    }

    private void add(String id, String symbol, String meaning, Spectrum spectrum) {
        quantities.add(new Quantity(id, symbol, meaning, spectrum));
    }
}
