package org.raincheck.equipment.field;

import java.util.function.IntToDoubleFunction;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The field characterisation of Villot and Jean (2008). Powers are in pW and squared pressures re 20 µPa. */
public final class FieldMethod {
    /** The paper's reference for velocity levels, in m/s. */
    public static final double VELOCITY_REFERENCE_MS = 5e-8;

    private FieldMethod() {}

    /** The power that keeps a plate at this mean-square velocity, in (m/s)²: Eq. 3. */
    public static Spectrum structureBornePower(Spectrum velocity, Panel plate, IntToDoubleFunction lossFactor) {
        return Spectrum.ofRatios(band -> velocity.ratio(band)
                * PowerBalance.factorK(Bands.nominalHz(band), lossFactor.applyAsDouble(band), plate.massKg())
                / 1e-12);
    }

    /** What a force source puts into another plate: Eq. 4, whose ratio of mobilities is printed upside down. */
    public static Spectrum moved(Spectrum power, Panel from, Panel to) {
        return power.times(to.leaf().mobility() / from.leaf().mobility());
    }

    /** What one face of the plate radiates: Eq. 7, with the mass per unit area that the print leaves out. */
    public static Spectrum radiatedPower(Spectrum power, Panel plate, IntToDoubleFunction lossFactor) {
        return Spectrum.ofRatios(band -> power.ratio(band) * plate.radiatedShare(band, lossFactor.applyAsDouble(band)));
    }

    /** The level that a sound power makes in a room: Eq. 8. */
    public static Spectrum pressure(Spectrum power, IntToDoubleFunction absorptionM2) {
        return Spectrum.ofRatios(
                band -> power.ratio(band) * PowerBalance.pressurePerPower(absorptionM2.applyAsDouble(band)));
    }

    /** The power that a diffuse field sends into an area: Eq. 1 for the room's absorption, and as well for an opening. */
    public static Spectrum powerInto(Spectrum pressure, IntToDoubleFunction areaM2) {
        return Spectrum.ofRatios(band -> pressure.ratio(band) * areaM2.applyAsDouble(band) / 4);
    }
}
