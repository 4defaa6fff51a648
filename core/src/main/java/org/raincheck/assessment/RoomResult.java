package org.raincheck.assessment;

import java.util.List;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Room;
import org.raincheck.noise.NoiseKind;

/**
 * Everything found for one room. Front ends and writers ask it for the verdict, for the noise that decides that verdict,
 * and whether advice is due; none works these out for itself.
 *
 * @param noises one for each {@link NoiseKind}, in its order
 * @param diagnostics those that bear on this room; each is also in the assessment's list
 */
public record RoomResult(RoomAcoustics acoustics, List<NoiseResult> noises, List<Diagnostic> diagnostics) {
    public RoomResult {
        if (!noises.stream().map(NoiseResult::kind).toList().equals(List.of(NoiseKind.values()))) {
            throw new IllegalArgumentException("A room needs one result for each kind of noise, in order");
        }
    }

    public Room room() {
        return acoustics.room();
    }

    public NoiseResult noise(NoiseKind kind) {
        for (NoiseResult noise : noises) {
            if (noise.kind() == kind) {
                return noise;
            }
        }
        throw new IllegalStateException("No result for " + kind);
    }

    public Rating rating(NoiseKind kind) {
        return noise(kind).rating();
    }

    public RainResult rain() {
        return (RainResult) noise(NoiseKind.RAIN);
    }

    public EquipmentResult equipment() {
        return (EquipmentResult) noise(NoiseKind.EQUIPMENT);
    }

    /** The noise with the worst verdict, and of several such the one with the least margin. */
    public NoiseResult deciding() {
        NoiseResult worst = noises.get(0);
        for (NoiseResult noise : noises) {
            worst = Rating.WORST_FIRST.compare(noise.rating(), worst.rating()) < 0 ? noise : worst;
        }
        return worst;
    }

    public Verdict verdict() {
        return deciding().rating().verdict();
    }

    /** Whether any noise needs it, even if another is not assessed. */
    public boolean needsAdvice() {
        return noises.stream().anyMatch(noise -> noise.rating().needsAdvice());
    }
}
