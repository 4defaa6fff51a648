package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Spectrum;

/**
 * A change that was recomputed for a room.
 *
 * @param levelDbA the room's level with it
 * @param edits the proposals that put it into the settings; empty where only the model can express it
 * @param rooms the indices of all whose level it changes
 * @param spectrum the room's with it; null where it was not kept
 */
public record Remedy(
        NoiseKind noise,
        String description,
        double levelDbA,
        Verdict verdict,
        List<SettingsEdit> edits,
        List<Integer> rooms,
        @Nullable Spectrum spectrum) {
    public Remedy(
            NoiseKind noise,
            String description,
            double levelDbA,
            Verdict verdict,
            List<SettingsEdit> edits,
            List<Integer> rooms) {
        this(noise, description, levelDbA, verdict, edits, rooms, null);
    }
}
