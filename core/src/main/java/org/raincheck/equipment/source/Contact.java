package org.raincheck.equipment.source;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Structure;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Decibels;

/** One or more like points at which a source touches the building. They are uncorrelated, so their powers add. */
public final class Contact {
    static final List<String> STRENGTH_KEYS =
            List.of("installedPowerDb", "blockedForceDb", "freeVelocityDb", "receptionPlatePowerDb");

    /** The characteristic reception plate of EN 15657, in m/(N s). */
    private static final double RECEPTION_PLATE_MOBILITY = 5e-6;

    /** Taking a source of unknown phase as a mass gives the most power into a plate, and a resonance with mounts. */
    private static final double MASS_PHASE_DEG = -90;

    private final String key;
    private final Strength strength;
    private final @Nullable Mobility source;
    private final @Nullable Mobility measuredSupport;
    private final Mounts mounts;
    private final int count;
    private final Structure.@Nullable Bearing bearing;

    private Contact(Setting rule, String key, Strength given, int count, Structure.@Nullable Bearing bearing) {
        this.key = key;
        this.count = count;
        this.bearing = bearing;
        this.mounts = Mounts.read(rule);
        this.measuredSupport = Mobility.read(rule, "supportMobility", 0).orElse(null);
        this.source = Mobility.read(rule, "sourceMobility", MASS_PHASE_DEG)
                .or(() -> rule.get("massKg").map(mass -> Mobility.ofMass(mass.number(0.001, 1e6) / count)))
                .orElse(null);
        if (mounts.stiffnessNM() > 0 && (source == null || isInstalledPower())) {
            throw rule.require("mountStiffnessNPerM")
                    .error("needs a force or a velocity, with sourceMobility or massKg. Else give mountFrequencyHz.");
        }
        double factor = Decibels.toRatio(SourceData.adjustmentDb(rule));
        IntToDoubleFunction toForce = toForce(rule);
        this.strength = given.times(band -> factor * toForce.applyAsDouble(band));
    }

    /** Empty if the rule has no structure-borne data. */
    static Optional<Contact> read(Setting rule, int count, Structure.@Nullable Bearing bearing) {
        Contact contact = null;
        for (String key : STRENGTH_KEYS) {
            Optional<Strength> strength = Strength.read(rule, key);
            if (strength.isPresent() && contact != null) {
                throw rule.error("has both " + contact.key + " and " + key + ". Give one of them.");
            }
            contact = strength.isPresent() ? new Contact(rule, key, strength.get(), count, bearing) : contact;
        }
        return Optional.ofNullable(contact);
    }

    /** What it must be fixed to; null where it goes with the rest of its source. */
    public Structure.@Nullable Bearing bearing() {
        return bearing;
    }

    /** Whether the bands that were left out could double its A-weighted power. */
    public boolean isIncomplete() {
        return strength.padded().totalDbA() - strength.stated().totalDbA() > 3;
    }

    /** Whether its power is the same whatever it is fixed to. */
    private boolean isInstalledPower() {
        return key.equals("installedPowerDb");
    }

    /** In pW, for all its points, on a plate of this mobility unless the support's own was measured. */
    public Strength installedPower(double plateMobility) {
        Mobility receiver = measuredSupport == null ? Mobility.ofPlate(plateMobility) : measuredSupport;
        return strength.times(band -> count * mounts.transmission().ratio(band) * coupling(receiver.at(band), band));
    }

    String description() {
        return switch (key) {
            case "installedPowerDb" -> "installed power";
            case "blockedForceDb" -> "blocked force";
            case "freeVelocityDb" -> "free velocity";
            default -> "reception-plate power";
        };
    }

    /** Without a mobility of its own it is a force source: EN 12354-5, Formula 19c. */
    private double coupling(Complex receiver, int band) {
        if (isInstalledPower()) {
            return 1;
        }
        return source == null ? receiver.getReal() : mounts.powerPerBlockedForce(source.at(band), receiver, band);
    }

    /** From the given quantity to the squared blocked force re 1 µN, which times a mobility is a power re 1 pW. */
    private IntToDoubleFunction toForce(Setting rule) {
        if (key.equals("receptionPlatePowerDb")) {
            Mobility plate =
                    Mobility.read(rule, "receptionPlateMobility", 0).orElse(Mobility.ofPlate(RECEPTION_PLATE_MOBILITY));
            return band -> 1 / plate.at(band).getReal();
        }
        if (key.equals("freeVelocityDb")) {
            Mobility own = source;
            if (own == null) {
                throw rule.error("has freeVelocityDb, which needs sourceMobility or massKg beside it.");
            }
            double referenceMS = rule.get("velocityReferenceMPerS")
                    .map(reference -> reference.number(1e-12, 1))
                    .orElse(1e-9);
            return band -> Math.pow(referenceMS / own.at(band).abs() / 1e-6, 2);
        }
        return band -> 1;
    }
}
