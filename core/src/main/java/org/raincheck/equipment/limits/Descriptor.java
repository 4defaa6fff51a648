package org.raincheck.equipment.limits;

import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PowerBalance;
import org.raincheck.spectrum.Spectrum;

/** The quantities in which limits are stated. */
public enum Descriptor {
    /** The mean over time of all sources, in the room as it is. */
    EQUIVALENT,
    /** The maximum of the loudest event, for an absorption area of 10 m². */
    NORMALIZED_MAXIMUM,
    /** For a reverberation time of 0.5 s: the mean of continuous plant, and the maximum of the loudest event. */
    STANDARDIZED;

    private static final double REFERENCE_TIME_S = 0.5;

    /** What turns the power that the room absorbs, in pW, into its squared pressure re 20 µPa. */
    public Spectrum pressurePerPower(RoomAcoustics room) {
        Spectrum absorptionM2 = FabricBuilder.absorptionM2(room);
        return Spectrum.ofRatios(band -> PowerBalance.pressurePerPower(
                switch (this) {
                    case EQUIVALENT -> absorptionM2.ratio(band);
                    case NORMALIZED_MAXIMUM -> PowerBalance.REFERENCE_AREA_M2;
                    case STANDARDIZED ->
                        absorptionM2.ratio(band) * room.reverberationTimesS().get(band) / REFERENCE_TIME_S;
                }));
    }
}
