package org.raincheck.equipment.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Once;
import org.raincheck.building.Structure;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** One or more like points at which a source touches the building. They are uncorrelated, so their powers add. */
public final class Contact {
    static final List<String> STRENGTH_KEYS =
            List.of("installedPowerDb", "blockedForceDb", "freeVelocityDb", "receptionPlatePowerDb");

    /** The characteristic reception plate of EN 15657, in m/(N s). */
    private static final double RECEPTION_PLATE_MOBILITY = 5e-6;

    /** Taking a source of unknown phase as a mass gives the most power into a plate, and a resonance with mounts. */
    private static final double MASS_PHASE_DEG = -90;

    /** That of the cistern of EN 12354-5, in m/(N s). It keeps a lone total from growing without limit on light boards. */
    private static final Mobility USUAL_SOURCE = new Mobility(band -> new Complex(0, -1e-3));

    /** Our estimate of how much more steeply a spectrum may fall than the usual one of its kind. */
    private static final double HUM_DB_PER_OCTAVE = 3;

    /** Our estimate of what stands on a mount whose load is not given. A light floor then isolates it little. */
    private static final Mobility USUAL_MACHINE = Mobility.ofMass(200);

    private final String key;
    private final Strength strength;
    private final Map<Spectrum, Strength> installed = new ConcurrentHashMap<>();
    private final @Nullable Mobility source;
    private final @Nullable Mobility measuredSupport;
    private final Mounts mounts;
    private final int count;
    private final Structure.@Nullable Bearing bearing;
    private final Supplier<Optional<Extremes>> extremes;

    /**
     * A contact with the same power on the reception plate, from the least and from the most mobile source. On any other
     * support, the power of every source lies between theirs.
     */
    public record Extremes(Contact heaviest, Contact force) {}

    /** A lone total without a mobility of its own takes the assumed one; null is that of a force source. */
    private Contact(
            Setting rule,
            String key,
            Strength given,
            int count,
            Structure.@Nullable Bearing bearing,
            Habits habits,
            @Nullable Mobility assumed) {
        this.key = key;
        this.count = count;
        this.bearing = bearing;
        this.measuredSupport = Mobility.read(rule, "supportMobility", 0).orElse(null);
        Optional<Mobility> measured = Mobility.read(rule, "sourceMobility", MASS_PHASE_DEG);
        Optional<Double> massKg = rule.get("massKg").map(mass -> mass.number(0.001, 1e6) / count);
        Mounts stated = Mounts.read(rule);
        boolean mobilityAssumed = isTotal(key) && measured.isEmpty();
        this.extremes = new Once<>(() -> !mobilityAssumed
                ? Optional.empty()
                : Optional.of(new Extremes(
                        new Contact(rule, key, given, count, bearing, habits, Mobility.ofMass(habits.heaviestKg())),
                        new Contact(rule, key, given, count, bearing, habits, null))));
        if (mobilityAssumed) {
            // Taken as a rigid mass, a machine would put some 40 dB less into a light floor than its feet may.
            this.source = assumed;
            this.mounts = massKg.map(stated::under).orElse(stated);
        } else {
            this.source = measured.or(() -> massKg.map(Mobility::ofMass)).orElse(null);
            this.mounts = stated;
        }
        if (mounts.stiffnessNM() > 0 && (source == null || isInstalledPower())) {
            throw rule.require("mountStiffnessNPerM")
                    .error("needs a force or a velocity, with sourceMobility or massKg. Else give mountFrequencyHz.");
        }
        double factor = Decibels.toRatio(Sound.STRUCTURE_BORNE.adjustmentDb(rule));
        IntToDoubleFunction toForce = toForce(rule);
        this.strength = given.times(band -> factor * toForce.applyAsDouble(band));
    }

    /** Empty if the rule has no structure-borne data. */
    static Optional<Contact> read(Setting rule, int count, Structure.@Nullable Bearing bearing, Habits habits) {
        String totalKey = Sound.STRUCTURE_BORNE.totalKey();
        Contact contact = rule.get(totalKey)
                .map(total -> Strength.ofTotal(total, habits.structureBorneShape(), HUM_DB_PER_OCTAVE))
                .map(strength -> new Contact(rule, totalKey, strength, count, bearing, habits, USUAL_SOURCE))
                .orElse(null);
        for (String key : STRENGTH_KEYS) {
            Optional<Strength> strength = Strength.read(rule, key);
            if (strength.isPresent() && contact != null) {
                throw rule.error("has both " + contact.key + " and " + key + ". Give one of them.");
            }
            contact = strength.isPresent()
                    ? new Contact(rule, key, strength.get(), count, bearing, habits, null)
                    : contact;
        }
        return Optional.ofNullable(contact);
    }

    /** What it must be fixed to; null where it goes with the rest of its source. */
    public Structure.@Nullable Bearing bearing() {
        return bearing;
    }

    /** Empty where its mobility is given, or goes with its data. */
    public Optional<Extremes> extremes() {
        return extremes.get();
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
    public Strength installedPower(Spectrum plateMobility) {
        return installed.computeIfAbsent(plateMobility, unused -> {
            Spectrum coupling = Spectrum.ofRatios(band -> count
                    * coupling(
                            measuredSupport == null ? new Complex(plateMobility.ratio(band)) : measuredSupport.at(band),
                            band));
            return strength.times(coupling::ratio);
        });
    }

    /** In pW, for all its points, when it is rigidly fixed to the reception plate. An installed power stands as it is. */
    public Spectrum onReceptionPlate() {
        Complex plate = new Complex(RECEPTION_PLATE_MOBILITY);
        return Spectrum.ofRatios(band -> count * strength.stated().ratio(band) * rigid(plate, band));
    }

    private static boolean isTotal(String key) {
        return key.equals(Sound.STRUCTURE_BORNE.totalKey());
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
    private double rigid(Complex receiver, int band) {
        if (isInstalledPower()) {
            return 1;
        }
        return source == null
                ? receiver.getReal()
                : MobilityApproach.powerPerBlockedForce(source.at(band), receiver, Complex.ZERO);
    }

    private double coupling(Complex receiver, int band) {
        Mobility own = source == null && isInstalledPower() ? USUAL_MACHINE : source;
        return rigid(receiver, band)
                * (own == null ? mounts.transmissionOfForce(band) : mounts.transmission(own.at(band), receiver, band));
    }

    /** From the given quantity to the squared blocked force re 1 µN, which times a mobility is a power re 1 pW. */
    private IntToDoubleFunction toForce(Setting rule) {
        if (key.equals("receptionPlatePowerDb") || isTotal(key)) {
            Mobility plate =
                    Mobility.read(rule, "receptionPlateMobility", 0).orElse(Mobility.ofPlate(RECEPTION_PLATE_MOBILITY));
            // The plate loaded the source in the test, as its support will in the building.
            Mobility tested = source;
            return band -> 1
                    / (tested == null
                            ? plate.at(band).getReal()
                            : MobilityApproach.powerPerBlockedForce(tested.at(band), plate.at(band), Complex.ZERO));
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
