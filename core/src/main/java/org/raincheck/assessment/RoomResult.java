package org.raincheck.assessment;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Room;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsChange;

/**
 * Everything found for one room. Front ends and writers ask it for the verdict, for the noise that decides that verdict,
 * and whether advice is due; none works these out for itself.
 *
 * @param noises one for each {@link NoiseKind}, in its order
 * @param diagnostics those that bear on this room; each is also in the assessment's list
 * @param proposals in plain words, those that change this room
 * @param asDrawn the room without the settings' proposals; null where there are none
 */
public record RoomResult(
        RoomAcoustics acoustics,
        List<NoiseResult> noises,
        List<Diagnostic> diagnostics,
        List<String> proposals,
        @Nullable RoomResult asDrawn) {
    /** A new roof shifts the equipment noise of every room by a tenth or two, which is no reason to list them all. */
    private static final double NOTICEABLE_DB = 1;

    public RoomResult {
        if (!noises.stream().map(NoiseResult::kind).toList().equals(List.of(NoiseKind.values()))) {
            throw new IllegalArgumentException("A room needs one result for each kind of noise, in order");
        }
    }

    /** Where nothing is proposed. */
    public RoomResult(RoomAcoustics acoustics, List<NoiseResult> noises, List<Diagnostic> diagnostics) {
        this(acoustics, noises, diagnostics, List.of(), null);
    }

    public RoomResult withProposals(List<String> texts) {
        return new RoomResult(acoustics, noises, diagnostics, texts, asDrawn);
    }

    /** The facts of the settings that contradict the model here, in plain words. */
    public List<String> contradictions() {
        return diagnostics.stream()
                .filter(SettingsChange::isContradiction)
                .map(Diagnostic::finding)
                .distinct()
                .toList();
    }

    public RoomResult withoutProposals() {
        return asDrawn == null ? this : asDrawn;
    }

    /** Whether the proposals change a verdict of it, or a figure by enough to notice. */
    public boolean isChangedByProposals() {
        return asDrawn != null
                && noises.stream()
                        .anyMatch(noise ->
                                differ(noise.rating(), withoutProposals().rating(noise.kind())));
    }

    private static boolean differ(Rating one, Rating other) {
        return one.verdict() != other.verdict()
                || Stream.<Function<Rating, @Nullable Double>>of(
                                Rating::levelDbA, Rating::limitDbA, Rating::uncertaintyDb)
                        .anyMatch(figure -> Math.abs(Objects.requireNonNullElse(figure.apply(one), 0.0)
                                        - Objects.requireNonNullElse(figure.apply(other), 0.0))
                                >= NOTICEABLE_DB);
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
