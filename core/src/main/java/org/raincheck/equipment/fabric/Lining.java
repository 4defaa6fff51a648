package org.raincheck.equipment.fabric;

import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * A mass on a soft layer in front of a wall or floor: a floating floor, a wall lining or a ceiling. Above its resonance
 * it gains 30 lg(f/f0), as the floating floor of ISO 12354-1, Annex L does, up to what its bridges allow.
 */
public record Lining(double massKgM2, double stiffnessNM3) {
    /** Estimates of what edge strips, and studs or hangers, let a lining gain. */
    static final double FLOATING_FLOOR_DB = 30;

    static final double ON_STUDS_DB = 10;

    private static final double RESONANCE_DIP_DB = 5;

    /** The part of the sound that passes, on a base of this mass. */
    public Spectrum transmission(double baseKgM2, double mostDb) {
        double resonanceHz = resonanceHz(baseKgM2);
        return Spectrum.ofDb(band ->
                -Math.max(0, Math.min(mostDb, 30 * Math.log10(Bands.nominalHz(band) / resonanceHz))));
    }

    /** Light boards are little damped, and make the bands around their resonance worse. */
    Spectrum transmissionWithDip(double baseKgM2) {
        Spectrum smooth = transmission(baseKgM2, ON_STUDS_DB);
        double resonanceHz = resonanceHz(baseKgM2);
        return Spectrum.ofDb(band ->
                Math.abs(Math.log10(Bands.nominalHz(band) / resonanceHz)) < 0.1 ? RESONANCE_DIP_DB : smooth.db(band));
    }

    private double resonanceHz(double baseKgM2) {
        return Math.sqrt(stiffnessNM3 * (1 / massKgM2 + 1 / baseKgM2)) / (2 * Math.PI);
    }
}
